import { cached } from '../../collections.js';
import type { Source } from '../../diagnostics/diagnostic.js';
import type { Flow } from '../../tree/layout.js';
import type { Collection, Entry, Item, KeySorter, Node } from '../../tree/node.js';
import { lazyNode, Packed, packedOf, type Search } from '../../tree/packed.js';
import { INDEX_FROM } from '../../tree/query.js';
import { plainFlow } from '../flow-reader.js';
import { LAYOUT, NO_KEY, SCALAR, type Tape } from './tape.js';
import { valueOfToken } from './tokens.js';

/** The packed parts of one JSON text. Sorting adds rows to the tape and changes none, so earlier nodes stay as they are. */
export class PackedText {
  readonly source: Source;
  readonly tape: Tape;
  /** By their numbers on the tape. */
  readonly keys: readonly string[];
  /** By the values of `LAYOUT`. */
  readonly flows: readonly Flow[];
  /** The rows from here on were added by sorting. */
  firstSorted = Number.POSITIVE_INFINITY;
  /** A node is made only once, since "unchanged" is `===`. The row of its first member tells it from all others. */
  readonly nodes = new Map<number, Collection>();
  private readonly indexes = new Map<number, Map<string, number>>();
  private searched: { readonly search: Search; readonly starts: Int32Array } | undefined;

  constructor(source: Source, tape: Tape, keys: readonly string[], indent: number) {
    this.source = source;
    this.tape = tape;
    this.keys = keys;
    this.flows = [plainFlow('', 0), plainFlow(' ', 0), plainFlow('\n', indent)];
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
  isSorted(row: number): boolean {
    return this.tape.first(row) >= this.firstSorted && this.tape.size(row) > 0;
  }

  nodeOf(row: number): Node {
    const { source, tape } = this;
    if (tape.size(row) !== SCALAR) return new PackedJson(this, row).node;
    const start = tape.start(row);
    const text = this.textOf(row);
    return { kind: 'scalar', value: valueOfToken(text), text, margin: 0, marks: undefined, source, start };
  }

  /** Whether a collection has an entry that is searched for, at any depth. */
  holdsAny(row: number, search: Search): boolean {
    if (this.searched?.search !== search) this.searched = { search, starts: this.find(search) };
    const { starts } = this.searched;
    const start = this.tape.start(row);
    let low = 0;
    let high = starts.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) > start) high = middle;
      else low = middle + 1;
    }
    return low < starts.length && (starts[low] ?? 0) < this.tape.end(row);
  }

  /** As it stands in the source. */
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

export function packedJsonOf(node: Node): PackedJson | undefined {
  const packed = packedOf(node);
  return packed instanceof PackedJson ? packed : undefined;
}

export class PackedJson extends Packed {
  declare readonly kind: Collection['kind'];
  declare readonly flow: Flow;
  declare readonly source: Source;
  declare readonly start: number;
  declare readonly text: PackedText;
  declare readonly row: number;
  /** The row of its first member. */
  declare readonly first: number;

  constructor(text: PackedText, row: number) {
    super();
    const { tape } = text;
    this.kind = tape.isMapping(row) ? 'mapping' : 'list';
    this.flow = text.flows[tape.layout(row) & LAYOUT.space] as Flow;
    this.source = text.source;
    this.start = tape.start(row);
    this.text = text;
    this.row = row;
    this.first = tape.first(row);
  }

  get node(): Collection {
    return this.size === 0 ? lazyNode(this) : cached(this.text.nodes, this.first, () => lazyNode(this));
  }

  get size(): number {
    return this.text.tape.size(this.row);
  }

  get end(): number {
    return this.text.tape.end(this.row);
  }

  get copyableEnd(): number | undefined {
    return this.text.isSorted(this.row) ? undefined : this.end;
  }

  keyAt(index: number): string | number {
    return this.kind === 'list' ? index : this.text.keyOf(this.first + index);
  }

  childAt(index: number, search?: Search): PackedJson | undefined {
    const { text } = this;
    const row = this.first + index;
    return text.tape.size(row) > 0 && (!search || text.holdsAny(row, search)) ? new PackedJson(text, row) : undefined;
  }

  memberAt(index: number): Item {
    const row = this.first + index;
    return this.kind === 'list' ? { value: this.text.nodeOf(row), notes: undefined } : this.entryAt(row);
  }

  entryOf(key: string): Entry | undefined {
    const row = this.text.rowOf(key, this.first, this.size);
    return row === undefined ? undefined : this.entryAt(row);
  }

  sorted(sort: KeySorter): Packed {
    const { text, first, size } = this;
    if (size < 2) return this;
    const members: { key: string; row: number }[] = [];
    for (let row = first; row < first + size; row++) members.push({ key: text.keyOf(row), row });
    const wanted = sort(members);
    if (wanted === members || wanted.every(({ row }, index) => row === first + index)) return this;
    const newFirst = this.startSorted();
    for (const { row } of wanted) text.tape.addCopy(row, text.tape.first(row));
    return this.withMembersFrom(newFirst);
  }

  withChildren(children: readonly (Packed | undefined)[]): Packed {
    const { text, first, size } = this;
    const newFirst = this.startSorted();
    for (let index = 0; index < size; index++) {
      const child = children[index];
      text.tape.addCopy(first + index, child instanceof PackedJson ? child.first : text.tape.first(first + index));
    }
    return this.withMembersFrom(newFirst);
  }

  private entryAt(row: number): Entry {
    const { text, source } = this;
    const value = text.nodeOf(row);
    return { key: text.keyOf(row), keyText: undefined, value, notes: undefined, source, start: text.startOfKey(row) };
  }

  private startSorted(): number {
    const { text } = this;
    text.firstSorted = Math.min(text.firstSorted, text.tape.length);
    return text.tape.length;
  }

  private withMembersFrom(first: number): Packed {
    const { text } = this;
    text.tape.addCopy(this.row, first);
    return new PackedJson(text, text.tape.length - 1);
  }
}
