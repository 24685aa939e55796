import type { Entry } from '../../tree/node.js';

/** Says which of two keys comes first, as `Array.sort` takes it. */
export type KeyOrder = (left: string, right: string) => number;

export function compareText(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}

/** The listed keys in their order, then the rest alphabetically, ignoring case. */
export function listedThenAlphabetical(listed: readonly string[]): KeyOrder {
  const rank = ranking(listed);
  return (left, right) =>
    // Whole numbers lead, in numeric order, as they do in the files that openapi-format writes.
    numbersFirst(left, right) || rank(left) - rank(right) || compareText(left.toLowerCase(), right.toLowerCase());
}

/** The listed keys in their order, then the rest by name. */
export function listedThen(listed: readonly string[], compareNames: KeyOrder): KeyOrder {
  const rank = ranking(listed);
  return (left, right) => rank(left) - rank(right) || compareNames(left, right);
}

export function numbersFirst(left: string, right: string): number {
  return left.charCodeAt(0) > NINE && right.charCodeAt(0) > NINE ? 0 : wholeNumber(left) - wholeNumber(right);
}

export const alphabetical: KeyOrder = listedThenAlphabetical([]);

/** A stable sort. Entries that are in order already come back as the same array. */
export function sortEntries<Keyed extends Pick<Entry, 'key'>>(
  entries: readonly Keyed[],
  compare: KeyOrder,
): readonly Keyed[] {
  let previous: Keyed | undefined;
  for (const entry of entries) {
    if (previous && compare(previous.key, entry.key) > 0) return entries.toSorted((a, b) => compare(a.key, b.key));
    previous = entry;
  }
  return entries;
}

function ranking(listed: readonly string[]): (key: string) => number {
  const ranks = new Map([...new Set(listed)].map((key, rank) => [key, rank]));
  return (key) => ranks.get(key) ?? ranks.size;
}

const NOT_A_NUMBER = 2 ** 32 - 1;
const NINE = 57;

function wholeNumber(key: string): number {
  return /^(0|[1-9]\d*)$/.test(key) ? Math.min(Number(key), NOT_A_NUMBER) : NOT_A_NUMBER;
}
