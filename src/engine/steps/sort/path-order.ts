import type { KeySorter, Mapping, Node } from '../../tree/node.js';
import { get, textOf } from '../../tree/query.js';
import { compareText, sortEntries } from './key-order.js';

/** The operation that gives a path its tag is the first of these that has one. */
const TAG_SOURCES = ['get', 'query', 'post', 'put', 'delete', 'patch', 'options', 'head'];

/** Segment by segment, so that `/a/b` comes before `/a-b`. */
export function pathsByName({ entries }: Mapping): KeySorter {
  return byRank(new Map(entries.map(({ key }) => [key, key.replaceAll('/', '\0')])));
}

/** By the first tag. As in openapi-format, a path with none, or behind a `$ref`, goes first. */
export function pathsByTag({ entries }: Mapping): KeySorter {
  const tagOf = (path: Node): string =>
    TAG_SOURCES.map((method) => textOf(get(path, method, 'tags', 0))).find(Boolean) ?? '';
  return byRank(new Map(entries.map(({ key, value }) => [key, tagOf(value)])));
}

function byRank(ranks: ReadonlyMap<string, string>): KeySorter {
  return (paths) => sortEntries(paths, (left, right) => compareText(ranks.get(left) ?? '', ranks.get(right) ?? ''));
}
