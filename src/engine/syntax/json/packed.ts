import { cached } from '../../collections.js';
import type { Source } from '../../diagnostics/diagnostic.js';
import type { Flow } from '../../tree/layout.js';
import type { Collection, Entry, Item, KeySorter, Node } from '../../tree/node.js';
import { lazyNode, Packed, packedOf, type Search } from '../../tree/packed.js';
import type { PackedText } from './packed-text.js';
import { SCALAR } from './tape.js';
import { valueOfToken } from './tokens.js';

export function packedJsonOf(node: Node): PackedJson | undefined {
  const packed = packedOf(node);
  return packed instanceof PackedJson ? packed : undefined;
}

/** A view of one row of the tape. */
export class PackedJson extends Packed {
  // Declared, not defined, as in `Cursor`: a walk makes one for every collection.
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
    this.flow = text.flowOf(row);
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
    return this.text.isReordered(this.row) ? undefined : this.end;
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
    return this.kind === 'list' ? { value: this.valueAt(row), notes: undefined } : this.entryAt(row);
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
    const newFirst = text.startReordering();
    for (const { row } of wanted) text.tape.addCopy(row, text.tape.first(row));
    return this.withMembersFrom(newFirst);
  }

  withChildren(children: readonly (Packed | undefined)[]): Packed {
    const { text, first, size } = this;
    const newFirst = text.startReordering();
    for (let index = 0; index < size; index++) {
      const child = children[index];
      text.tape.addCopy(first + index, child instanceof PackedJson ? child.first : text.tape.first(first + index));
    }
    return this.withMembersFrom(newFirst);
  }

  private entryAt(row: number): Entry {
    const { text, source } = this;
    const value = this.valueAt(row);
    return { key: text.keyOf(row), keyText: undefined, value, notes: undefined, source, start: text.startOfKey(row) };
  }

  /** Just as the reader would have made it. */
  private valueAt(row: number): Node {
    const { source, text: packed } = this;
    if (packed.tape.size(row) !== SCALAR) return new PackedJson(packed, row).node;
    const [text, start] = [packed.textOf(row), packed.tape.start(row)];
    return { kind: 'scalar', value: valueOfToken(text), text, margin: 0, marks: undefined, source, start };
  }

  private withMembersFrom(first: number): Packed {
    const { text } = this;
    text.tape.addCopy(this.row, first);
    return new PackedJson(text, text.tape.length - 1);
  }
}
