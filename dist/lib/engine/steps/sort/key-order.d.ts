import type { Entry, Mapping } from '../../tree/node.js';
export type Comparator<Value> = (left: Value, right: Value) => number;
export declare function compareText(left: string, right: string): number;
/** The listed keys in their order, then the rest alphabetically, ignoring case. */
export declare function listedThenAlphabetical(listed: readonly string[]): Comparator<Entry>;
/** The listed keys in their order, then the rest by name. */
export declare function listedThen(listed: readonly string[], compareNames: Comparator<string>): Comparator<Entry>;
export declare function numbersFirst(left: string, right: string): number;
export declare const alphabetical: Comparator<Entry>;
/** A stable sort. */
export declare function sortEntries(node: Mapping, compare: Comparator<Entry>): Mapping;
