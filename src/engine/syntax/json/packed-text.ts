import { cached, countUpTo } from '../../collections.js';
import type { Source } from '../../diagnostics/diagnostic.js';
import type { Flow } from '../../tree/layout.js';
import type { Collection } from '../../tree/node.js';
import type { Search } from '../../tree/packed.js';
import { INDEX_FROM } from '../../tree/query.js';
import { plainFlow } from '../flow-reader.js';
import { LAYOUT, NO_KEY, SCALAR, type Tape } from './tape.js';
import { valueOfToken } from './tokens.js';

const TIGHT = plainFlow('', 0);
const PADDED = plainFlow(' ', 0);

/** One packed JSON text. Sorting adds rows to the tape and changes none, so earlier nodes stay as they are. */
export class PackedText {
  readonly source: Source;
  readonly tape: Tape;
  /** By their numbers on the tape. */
  readonly keys: readonly string[];
  /** A node is made only once, since "unchanged" is `===`. It is known by the row of its first member, if it has one. */
  readonly nodes = new Map<number, Collection>();
  private readonly expanded: Flow;
  /** The rows from here on were added by sorting. */
  private firstReordered = Number.POSITIVE_INFINITY;
  /** For a large mapping, by its first row, the row of each key. */
  private readonly indexes = new Map<number, Map<string, number>>();
  private searched: { readonly search: Search; readonly starts: Int32Array } | undefined;

  constructor(source: Source, tape: Tape, keys: readonly string[], indent: number) {
    this.source = source;
    this.tape = tape;
    this.keys = keys;
    this.expanded = plainFlow('\n', indent);
  }

  keyOf(row: number): string {
    return this.keys[this.tape.key(row)] ?? '';
  }

  /** Finds a key among the `size` rows from `first` on. */
  rowOf(key: string, first: number, size: number): number | undefined {
    if (size < INDEX_FROM) {
      for (let row = first; row < first + size; row++) if (this.keyOf(row) === key) return row;
      return undefined;
    }
    const rows = (): number[] => Array.from({ length: size }, (_, index) => first + index);
    return cached(this.indexes, first, () => new Map(rows().map((row) => [this.keyOf(row), row]))).get(key);
  }

  /** Where the key of an entry starts. Packed keys have no escapes. */
  startOfKey(row: number): number {
    return this.tape.start(row) - this.keyOf(row).length - '"": '.length;
  }

  /** Whether the keys of a collection, or of one within it, have another order than in the source. */
  isReordered(row: number): boolean {
    return this.tape.first(row) >= this.firstReordered && this.tape.size(row) > 0;
  }

  flowOf(row: number): Flow {
    const space = this.tape.layout(row) & LAYOUT.space;
    if (space === LAYOUT.expanded) return this.expanded;
    return space === LAYOUT.padded ? PADDED : TIGHT;
  }

  /** The row at which the members of a newly ordered collection will start. */
  startReordering(): number {
    this.firstReordered = Math.min(this.firstReordered, this.tape.length);
    return this.tape.length;
  }

  /** Whether a collection has an entry that is searched for, at any depth. */
  holdsAny(row: number, search: Search): boolean {
    if (this.searched?.search !== search) this.searched = { search, starts: this.find(search) };
    const { starts } = this.searched;
    const next = countUpTo(starts, this.tape.start(row));
    return next < starts.length && (starts[next] ?? 0) < this.tape.end(row);
  }

  /** A value as it stands in the source. */
  textOf(row: number): string {
    return this.source.text.slice(this.tape.start(row), this.tape.end(row));
  }

  /** Where the values of the entries start, in rising order. */
  private find({ keys, skips }: Search): Int32Array {
    const { tape } = this;
    const isWanted = this.keys.map((key) => keys.includes(key));
    const starts: number[] = [];
    for (let row = 0; row < tape.length; row++) {
      const key = tape.key(row);
      if (key === NO_KEY || !isWanted[key]) continue;
      const value = skips && tape.size(row) === SCALAR ? valueOfToken(this.textOf(row)) : undefined;
      if (typeof value !== 'string' || !skips?.(this.keyOf(row), value)) starts.push(tape.start(row));
    }
    return new Int32Array(starts).sort();
  }
}
