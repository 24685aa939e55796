// Which operations and tags a filter set hides.
import type { Node } from '../../tree/node.js';
import { get, textOf, valuesOf } from '../../tree/query.js';
import { type FlagFinder, flagFinder } from './flags.js';
import type { FilterSet } from './options.js';

/** An operation, as one path, webhook or callback offers it. */
export interface Endpoint {
  /** In lower case. */
  readonly method: string;
  /** The path, the webhook's name or the callback's expression. A path item that nothing uses has none. */
  readonly route: string | undefined;
  /** The operation, after any references that lead to it. */
  readonly nodes: readonly Node[];
}

type Test = (endpoint: Endpoint) => boolean;

/** Whether a name is on the list to remove, or missing from a list to keep. */
export function excluder(remove: readonly string[] = [], keep: readonly string[] = []): (name: string) => boolean {
  const [removed, kept] = [new Set(remove), new Set(keep)];
  return (name) => removed.has(name) || (kept.size > 0 && !kept.has(name));
}

export function lowerCased(names: readonly string[] = []): string[] {
  return names.map((name) => name.toLowerCase());
}

export function tagsOf({ nodes }: Endpoint): string[] {
  return nodes.flatMap((node) => valuesOf(get(node, 'tags')).flatMap((tag) => textOf(tag) ?? []));
}

export function idOf({ nodes }: Endpoint): string {
  return nodes.map((node) => textOf(get(node, 'operationId'))).find((id) => id !== undefined) ?? '';
}

export function endpointTest(set: FilterSet): Test {
  const hasFlag = (find: FlagFinder | undefined): Test | undefined =>
    find && ((endpoint): boolean => endpoint.nodes.some((node) => find(node, 'Operation')));
  const hasTag = (tags: readonly string[] = []): Test | undefined =>
    tags.length > 0 ? (endpoint): boolean => tagsOf(endpoint).some((tag) => tags.includes(tag)) : undefined;
  const lacksAll = (...tests: (Test | undefined)[]): Test | undefined =>
    tests.some(Boolean) ? (endpoint): boolean => !tests.some((test) => test?.(endpoint)) : undefined;
  const excludesMethod = excluder(lowerCased(set.methods), lowerCased(set.inverseMethods));
  const excludesId = excluder(set.operationIds, set.inverseOperationIds);

  const tests: (Test | undefined)[] = [
    (endpoint): boolean => excludesMethod(endpoint.method) || excludesId(idOf(endpoint)),
    hasTag(set.tags),
    hasFlag(flagFinder(set.flags, set.flagValues)),
    lacksAll(hasTag(set.inverseTags), hasFlag(flagFinder(set.inverseFlags))),
    lacksAll(hasFlag(flagFinder([], set.inverseFlagValues))),
    ...(set.operations ?? []).map(patternTest),
  ];
  return (endpoint) => tests.some((test) => test?.(endpoint));
}

/** `GET::/pets/*`. In the path, `*` is any text and `:name` one segment. Case and a final slash do not count. */
export function patternTest(pattern: string): Test {
  const [wanted, ...rest] = pattern.toLowerCase().split('::');
  const source = rest
    .join('::')
    .replace(/\/+$/, '')
    .replace(/\*+|(?<=\/):[a-z_]\w*(?=[/.]|$)|[^\w/]/g, (part) => {
      if (part.startsWith('*')) return '.*';
      return part.length > 1 ? '[^/]+' : `\\${part}`;
    });
  const path = new RegExp(`^${source}/?$`, 's');
  return ({ method, route }) =>
    (wanted === '*' || wanted === method) && route !== undefined && path.test(route.toLowerCase());
}
