import { type Shape } from './types.js';
/** What stands under a key, or at a list index, of a collection of the given shape. */
export declare function childShape(shape: Shape, key: string | number): Shape;
/** What a JSON Pointer's keys lead to, going by the table alone. */
export declare function shapeAt(shape: Shape, pointer: readonly string[]): Shape;
export declare function isExtensionKey(key: string | number): boolean;
