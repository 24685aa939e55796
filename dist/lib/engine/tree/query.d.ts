import type { Entry, Node } from './node.js';
export declare function entryOf(node: Node | undefined, key: string): Entry | undefined;
/** The node that some keys and list indexes lead to. */
export declare function get(node: Node | undefined, ...keys: readonly (string | number)[]): Node | undefined;
export declare function has(node: Node | undefined, key: string): boolean;
export declare function entriesOf(node: Node | undefined): readonly Entry[];
/** The values of a list. */
export declare function valuesOf(node: Node | undefined): Node[];
/** A scalar as text. A number or boolean counts, as spelt: `openapi: 3.0` gives "3.0". */
export declare function textOf(node: Node | undefined): string | undefined;
export declare function isTrue(node: Node | undefined): boolean;
