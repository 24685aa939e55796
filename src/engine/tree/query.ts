// Reading a tree. Every function takes any node, or none, so invalid shapes need no checks by the caller.
import { type Entry, membersOf, type Node } from './node.js';
import { Packed, packedOf } from './packed.js';

/** A mapping with fewer entries is searched faster than it is indexed. */
export const INDEX_FROM = 24;
const indexes = new WeakMap<readonly Entry[], Map<string, Entry>>();

export function entryOf(node: Node | undefined, key: string): Entry | undefined {
  if (node?.kind !== 'mapping') return undefined;
  if (node instanceof Packed) return node.entryOf(key);
  const { entries } = node;
  if (entries.length < INDEX_FROM) {
    for (const entry of entries) if (entry.key === key) return entry;
    return undefined;
  }
  let index = indexes.get(entries);
  if (!index) {
    index = new Map(entries.map((entry) => [entry.key, entry]));
    indexes.set(entries, index);
  }
  return index.get(key);
}

/** The node that some keys and list indexes lead to. */
export function get(node: Node | undefined, ...keys: readonly (string | number)[]): Node | undefined {
  let found = node;
  for (const key of keys) {
    if (found?.kind !== 'list') found = entryOf(found, String(key))?.value;
    else found = /^(0|[1-9]\d*)$/.test(String(key)) ? found.items[Number(key)]?.value : undefined;
  }
  return found;
}

/** As `get`, but it leaves packed nodes packed. A scalar that it gives may be a copy. */
export function peek(node: Node | undefined, keys: readonly string[]): Node | undefined {
  return keys.reduce((found, key) => found && get(packedOf(found) ?? found, key), node);
}

export function has(node: Node | undefined, key: string): boolean {
  return entryOf(node, key) !== undefined;
}

export function entriesOf(node: Node | undefined): readonly Entry[] {
  return node?.kind === 'mapping' ? node.entries : [];
}

/** The values of a list. */
export function valuesOf(node: Node | undefined): Node[] {
  return node?.kind === 'list' ? node.items.map(({ value }) => value) : [];
}

/** The values of a list or of a mapping. */
export function childrenOf(node: Node): Node[] {
  return node.kind === 'scalar' ? [] : membersOf(node).map(({ value }) => value);
}

/** A scalar as text. A number or boolean counts, as spelt: `openapi: 3.0` gives "3.0". */
export function textOf(node: Node | undefined): string | undefined {
  if (node?.kind !== 'scalar' || node.value === null) return undefined;
  return typeof node.value === 'string' ? node.value : (node.text ?? String(node.value));
}

/** The value of a key, if it is a string. */
export function stringAt(node: Node | undefined, key: string): string | undefined {
  const value = entryOf(node, key)?.value;
  return value?.kind === 'scalar' && typeof value.value === 'string' ? value.value : undefined;
}

export function isTrue(node: Node | undefined): boolean {
  return node?.kind === 'scalar' && node.value === true;
}

/** For a message about a place: its entry or item, or the nearest one above it that exists. */
export function positionOf(root: Node | undefined, keys: readonly string[]): Entry | Node | undefined {
  const key = keys.at(-1);
  if (key === undefined) return undefined;
  const parent = get(root, ...keys.slice(0, -1));
  return entryOf(parent, key) ?? get(parent, key) ?? positionOf(root, keys.slice(0, -1));
}
