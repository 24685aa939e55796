import { type Node } from '../engine/tree/node.js';
/** A tree for a value from code. `plainValue` gives back what it cannot hold. */
export declare function treeOf(value: unknown, depth?: number, inPatch?: boolean): Node;
/** A tree as a plain value, with all that `treeOf` was given. */
export declare function plainValue(node: Node): unknown;
