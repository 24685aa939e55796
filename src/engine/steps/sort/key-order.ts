import { withEntries } from '../../tree/edit.js';
import type { Entry, Mapping } from '../../tree/node.js';

export type Comparator<Value> = (left: Value, right: Value) => number;

export function compareText(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}

/** The listed keys in their order, then the rest alphabetically, ignoring case. */
export function listedThenAlphabetical(listed: readonly string[]): Comparator<Entry> {
  const ranks = new Map([...new Set(listed)].map((key, rank) => [key, rank]));
  return ({ key: left }, { key: right }) =>
    // Whole numbers lead, in numeric order, as they do in the files that openapi-format writes.
    wholeNumber(left) - wholeNumber(right) ||
    (ranks.get(left) ?? ranks.size) - (ranks.get(right) ?? ranks.size) ||
    compareText(left.toLowerCase(), right.toLowerCase());
}

export const alphabetical: Comparator<Entry> = listedThenAlphabetical([]);

/** A stable sort. */
export function sortEntries(node: Mapping, compare: Comparator<Entry>): Mapping {
  let previous: Entry | undefined;
  for (const entry of node.entries) {
    if (previous && compare(previous, entry) > 0) return withEntries(node, node.entries.toSorted(compare));
    previous = entry;
  }
  return node;
}

const NOT_A_NUMBER = 2 ** 32 - 1;
const NINE = 57;

function wholeNumber(key: string): number {
  return key.charCodeAt(0) <= NINE && /^(0|[1-9]\d*)$/.test(key) ? Math.min(Number(key), NOT_A_NUMBER) : NOT_A_NUMBER;
}
