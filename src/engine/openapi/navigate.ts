// Stepping through a description as a reader would: by keys, and on through each `$ref`.
import { get } from '../tree/query.js';
import { type Description, rootNode } from './description.js';
import type { Location } from './location.js';
import { follow, type Resolved, refOf } from './references.js';
import { locationOf } from './resolver.js';
import { METHODS } from './types.js';
import type { Place } from './walk.js';

export function resolvedRoot(description: Description): Resolved {
  return { node: rootNode(description), file: description.root, pointer: [] };
}

export function resolvedAt(place: Place): Resolved {
  return { ...locationOf(place), node: place.node };
}

function below({ file, pointer }: Location, key: string | number): Location {
  return { file, pointer: [...pointer, String(key)] };
}

/** What is written under a key. */
export function childOf(parent: Resolved | undefined, key: string | number): Resolved | undefined {
  const node = get(parent?.node, key);
  return parent && node && { ...below(parent, key), node };
}

/** What is written under each key or index. */
export function childrenOf(parent: Resolved | undefined): Resolved[] {
  if (!parent || parent.node.kind === 'scalar') return [];
  return parent.node.kind === 'list'
    ? parent.node.items.map(({ value }, index) => ({ ...below(parent, index), node: value }))
    : parent.node.entries.map(({ key, value }) => ({ ...below(parent, key), node: value }));
}

export function keyOf({ pointer }: Location): string {
  return pointer.at(-1) ?? '';
}

/** The real thing under a key. */
export function reach(description: Description, parent: Resolved | undefined, key: string): Resolved | undefined {
  const child = childOf(parent, key);
  return child && follow(description, child);
}

/** The real things in the mapping or list under a key. */
export function reachEach(description: Description, parent: Resolved | undefined, key: string): Resolved[] {
  return childrenOf(reach(description, parent, key)).flatMap((child) => follow(description, child) ?? []);
}

export interface PathItemParts {
  /** Those that all of its operations share. */
  readonly parameters: readonly Resolved[];
  readonly operations: readonly { readonly method: string; readonly operation: Resolved }[];
}

/** What a path item holds, both beside and behind its `$ref`. */
export function partsOfPathItem(description: Description, item: Resolved): PathItemParts {
  const holders = refOf(item.node) === undefined ? [item] : [item, follow(description, item)];
  const written = holders.flatMap((holder) => [
    ...childrenOf(holder).filter((child) => METHODS.some((method) => method === keyOf(child))),
    ...childrenOf(childOf(holder, 'additionalOperations')),
  ]);
  return {
    parameters: holders.flatMap((holder) => reachEach(description, holder, 'parameters')),
    operations: written.flatMap((child) => {
      const operation = follow(description, child);
      return operation?.node.kind === 'mapping' ? [{ method: keyOf(child), operation }] : [];
    }),
  };
}
