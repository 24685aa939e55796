import type { KeySorter } from '../../tree/node.js';
import type { SortOptions } from './options.js';

const HEADER_KEYS = ['$schema', '$id'];

/**
 * For the top of a file: `$schema` and `$id` stay there, with any `$comment` or the like before them.
 * A config that gives one of them a place of its own is obeyed.
 */
export function keepingHeader(sort: KeySorter, { order, sortSet, baseSortSet }: SortOptions): KeySorter {
  const listed = [order?.schema, order?.openapi, ...Object.values({ ...baseSortSet, ...sortSet })].flat();
  const named = listed.map((item) => (typeof item === 'object' ? item.key : item));
  if (HEADER_KEYS.some((key) => named.includes(key))) return sort;
  return (entries) => {
    const firstOther = entries.findIndex(({ key }) => !key.startsWith('$'));
    const leading = firstOther === -1 ? entries : entries.slice(0, firstOther);
    const header = leading.slice(0, leading.findLastIndex(({ key }) => HEADER_KEYS.includes(key)) + 1);
    if (header.length === 0) return sort(entries);
    return [...header, ...sort(entries).filter((entry) => !header.includes(entry))];
  };
}
