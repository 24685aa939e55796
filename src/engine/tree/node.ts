import type { Located } from '../diagnostics/diagnostic.js';
import type { Flow, Marks, Notes } from './layout.js';

/**
 * One immutable tree serves YAML and JSON. An edit returns a new node and shares the rest, so "unchanged" is `===`.
 * Aliases and merge keys are already resolved here; the YAML printer puts them back.
 */
export type Node = Scalar | Mapping | List;
export type Collection = Mapping | List;
export type ScalarValue = string | number | boolean | null;

export interface Scalar extends Located {
  readonly kind: 'scalar';
  /** A number may be rounded here. Its exact digits are in `text`. */
  readonly value: ScalarValue;
  /** As it was written, quotes and all. Undefined for a value that is yet to be spelt. */
  readonly text: string | undefined;
  /** The column that the later lines of `text` are indented from. */
  readonly margin: number;
  readonly marks: Marks | undefined;
}

export interface Mapping extends Located {
  readonly kind: 'mapping';
  readonly entries: readonly Entry[];
  /**
   * Where it ends in its source, if that text is evenly laid out, has no comment or anchor, and so can be copied.
   * Whoever gives it other entries must unset this, as `withEntries` does.
   */
  readonly copyableEnd?: number;
  readonly flow: Flow | undefined;
  readonly marks: Marks | undefined;
}

export interface List extends Located {
  readonly kind: 'list';
  readonly items: readonly Item[];
  readonly flow: Flow | undefined;
  readonly marks: Marks | undefined;
}

/** A place in a list. It owns the comments above and beside it, which move or leave with it. */
export interface Item {
  readonly value: Node;
  readonly notes: Notes | undefined;
}

/** A place in a mapping. Its position is that of its key. */
export interface Entry extends Item, Located {
  /** Always a string: `200` and `'200'` are the same key. */
  readonly key: string;
  /** As it was written. Undefined for a new key, and for one that JSON can spell in no other way. */
  readonly keyText: string | undefined;
}

/** Orders entries by their keys alone. Entries that are in order already come back as the same array. */
export type KeySorter = <Keyed extends Pick<Entry, 'key'>>(entries: readonly Keyed[]) => readonly Keyed[];

export function scalar(value: ScalarValue): Scalar {
  return { kind: 'scalar', value, text: undefined, margin: 0, marks: undefined, source: undefined, start: 0 };
}

export function mapping(entries: readonly Entry[] = []): Mapping {
  return { kind: 'mapping', entries, flow: undefined, marks: undefined, source: undefined, start: 0 };
}

export function list(values: readonly Node[] = []): List {
  return { kind: 'list', items: values.map(item), flow: undefined, marks: undefined, source: undefined, start: 0 };
}

export function entry(key: string, value: Node): Entry {
  return { key, keyText: undefined, value, notes: undefined, source: undefined, start: 0 };
}

export function item(value: Node): Item {
  return { value, notes: undefined };
}

export function membersOf(collection: Collection): readonly Item[] {
  return collection.kind === 'mapping' ? collection.entries : collection.items;
}

/** Only a plain `<<` merges. In quotes it is an ordinary key. */
export function isMergeKey({ keyText }: Entry): boolean {
  return keyText === '<<';
}
