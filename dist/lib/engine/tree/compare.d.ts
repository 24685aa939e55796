import type { Node, Scalar } from './node.js';
/** Whether two nodes mean the same, whatever their spelling, comments and key order. */
export declare function sameData(left: Node | undefined, right: Node | undefined): boolean;
export declare function sameScalar(left: Scalar, right: Scalar): boolean;
