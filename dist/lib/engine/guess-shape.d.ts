import { type Shape } from './openapi/types.js';
import type { Node } from './tree/node.js';
/** The shape of a file that no reference leads to. `Extension` says that it is unclear, so nothing is sorted. */
export declare function guessShape(root: Node, path: string): Shape;
