import { type Node } from '../../tree/node.js';
export declare function placeAnchors(root: Node): Node;
