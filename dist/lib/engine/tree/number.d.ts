import type { Scalar } from './node.js';
/** A number as JSON spells it, with every digit that was written. Undefined for `.inf` and `.nan`. */
export declare function exactNumber({ text, value }: Scalar): string | undefined;
/** Equal as doubles is not enough: 9007199254740993 rounds to its neighbour. */
export declare function sameNumber(left: Scalar, right: Scalar): boolean;
