// Evenly laid out JSON is read onto a tape of numbers, and is sorted, printed and searched for references in that form.
// All other code sees ordinary nodes, whose entries and items are made when they are first read.
import type { Source } from '../diagnostics/diagnostic.js';
import type { Flow } from './layout.js';
import type { Collection, Entry, Item, KeySorter, Node } from './node.js';

/** The entries that a walk is looking for. */
export interface Search {
  readonly keys: readonly string[];
  /** Narrows the search: an entry whose value is a string is passed over if this returns true. */
  readonly skips?: (key: string, value: string) => boolean;
}

/**
 * A short-lived view of a packed mapping or list, which holds the data of its text in the source, with the keys in any
 * order. It can be read as a node, but two views of one node are not `===`, so only `node` may be put in a tree.
 */
export abstract class Packed {
  declare readonly kind: Collection['kind'];
  declare readonly flow: Flow;
  declare readonly marks: undefined;
  declare readonly source: Source;
  declare readonly start: number;

  /** The node that it is a view of. */
  abstract get node(): Collection;
  /** How many entries or items it has. */
  abstract get size(): number;
  /** Where it ends in the source, if all keys within it still have the order that they have there. */
  abstract get copyableEnd(): number | undefined;

  /** In a list, the index itself. */
  abstract keyAt(index: number): string | number;
  /** Undefined for a scalar and an empty collection, and for one that has nothing within it for `search`. */
  abstract childAt(index: number, search?: Search): Packed | undefined;
  /** A new entry, or in a list an item. */
  abstract memberAt(index: number): Item;
  abstract entryOf(key: string): Entry | undefined;
  abstract sorted(sort: KeySorter): Packed;
  /** With sorted versions of some of its children, by index. */
  abstract withChildren(children: readonly (Packed | undefined)[]): Packed;

  get entries(): readonly Entry[] {
    return this.node.kind === 'mapping' ? this.node.entries : [];
  }

  get items(): readonly Item[] {
    return this.node.kind === 'list' ? this.node.items : [];
  }
}

/** A node that unpacks its members on demand. Spreading it gives a plain node, since the getter is its own property. */
class LazyCollection {
  readonly #packed: Packed;
  #members: readonly Item[] | undefined;

  static readonly #MEMBERS: PropertyDescriptor = {
    enumerable: true,
    get(this: LazyCollection): readonly Item[] {
      this.#members ??= unpack(this.#packed);
      return this.#members;
    },
  };

  declare readonly kind: Collection['kind'];
  declare readonly flow: Flow;
  declare readonly marks: undefined;
  declare readonly source: Source;
  declare readonly start: number;
  declare readonly copyableEnd: number | undefined;
  declare readonly entries: readonly Entry[];
  declare readonly items: readonly Item[];

  constructor(packed: Packed) {
    this.#packed = packed;
    this.kind = packed.kind;
    this.flow = packed.flow;
    this.marks = undefined;
    this.source = packed.source;
    this.start = packed.start;
    if (packed.kind === 'mapping') this.copyableEnd = packed.copyableEnd;
    Object.defineProperty(this, packed.kind === 'mapping' ? 'entries' : 'items', LazyCollection.#MEMBERS);
  }

  /** So that `console.log` in a rule shows the members. */
  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return { ...this };
  }

  static packedOf(node: object): Packed | undefined {
    return #packed in node && !node.#members ? node.#packed : undefined;
  }
}

function unpack(packed: Packed): Item[] {
  const members = new Array<Item>(packed.size);
  for (let index = 0; index < members.length; index++) members[index] = packed.memberAt(index);
  return members;
}

export function lazyNode(packed: Packed): Collection {
  return new LazyCollection(packed);
}

/**
 * Undefined for a node that was never packed, and for one whose members have been read. So all that a step has looked
 * at is printed and verified from the very objects that the step was given.
 */
export function packedOf(node: Node): Packed | undefined {
  return node instanceof Packed ? node : LazyCollection.packedOf(node);
}

/** Whether it was read packed, so that most of what is within it may still be, even if its own members were read. */
export function isLazy(node: Node): boolean {
  return node instanceof LazyCollection;
}

/** A node that may be put in a tree. */
export function withoutView(node: Node): Node {
  return node instanceof Packed ? node.node : node;
}
