// Large JSON is nearly always laid out by a program. Such a text is checked here in one pass that makes no objects.
import type { Source } from '../../diagnostics/diagnostic.js';
import { LIMITS } from '../../diagnostics/limits.js';
import type { Collection } from '../../tree/node.js';
import {
  type Characters,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  DOUBLE_QUOTE,
  LINE_FEED,
  OPEN_BRACE,
  OPEN_BRACKET,
  SPACE,
} from '../characters.js';
import { KeyTable } from './key-table.js';
import { PackedJson } from './packed.js';
import { PackedText } from './packed-text.js';
import { LAYOUT, NO_KEY, SCALAR, Tape } from './tape.js';
import { endOfString, endOfUnescaped, endOfWord } from './tokens.js';

/** The margin within a collection that stands on one line. */
const ONE_LINE = -1;
/** A guess, for the tape's first size. */
const CHARACTERS_PER_VALUE = 32;

export interface PackedCollection {
  readonly node: Collection;
  readonly end: number;
  /** How many of its collections, itself included, have a line for each member. */
  readonly expanded: number;
}

/**
 * Packs a collection if it and all within it are plain: strict JSON, with either a line for each member at an even
 * indentation, or all members on one line, as in `[1, 2]` and `{ "a": 1 }`. It reports no errors, and leaves all that
 * is unusual or invalid to the reader.
 */
export class Packer {
  private readonly characters: Characters;
  private readonly codes: Uint8Array;
  private readonly indent: number;
  private readonly packed: PackedText;
  /** The members of the collections that are still open. */
  private readonly pending = new Tape(64);
  private readonly keys: KeyTable;
  /** For each key, the number of the last mapping that had it. Mappings are numbered as they close. */
  private readonly lastHolders: number[] = [];
  /** The starts of the collections that were open when an attempt failed. Trying each again would be quadratic. */
  private readonly unpackable = new Set<number>();
  private mappings = 0;
  private expanded = 0;

  constructor(source: Source, characters: Characters, indent: number) {
    this.characters = characters;
    this.codes = characters.codes;
    this.indent = indent;
    this.keys = new KeyTable(characters);
    this.packed = new PackedText(source, new Tape(source.text.length / CHARACTERS_PER_VALUE), this.keys.keys, indent);
  }

  /** `margin` is the indentation of the line that the opening bracket is on, and `depth` counts the collections around it. */
  pack(start: number, margin: number, depth: number): PackedCollection | undefined {
    if (this.unpackable.has(start)) return undefined;
    const { pending, packed } = this;
    const { length } = packed.tape;
    this.expanded = 0;
    const end = this.collection(NO_KEY, start, margin, depth + 1);
    if (end === -1) {
      pending.length = 0;
      packed.tape.length = length;
      return undefined;
    }
    pending.moveTo(packed.tape, 0);
    return { node: new PackedJson(packed, packed.tape.length - 1).node, end, expanded: this.expanded };
  }

  /** This and the methods below return the end of what they read, or -1 if it is not plain. */
  private collection(key: number, start: number, margin: number, depth: number): number {
    const { codes, pending } = this;
    const { tape } = this.packed;
    const first = pending.length;
    const next = codes[start + 1];
    const isMapping = codes[start] === OPEN_BRACE;
    const closer = isMapping ? CLOSE_BRACE : CLOSE_BRACKET;
    let close = -1;
    if (depth <= LIMITS.depth) close = next === closer ? start + 1 : this.members(start, margin, depth);
    if (close === -1 || codes[close] !== closer || (isMapping && this.repeatsKey(first))) {
      this.unpackable.add(start);
      return -1;
    }
    const size = pending.length - first;
    pending.moveTo(tape, first);
    const space = next === LINE_FEED ? LAYOUT.expanded : next === SPACE ? LAYOUT.padded : LAYOUT.tight;
    pending.add(key, start, close + 1, tape.length - size, size, space | (isMapping ? LAYOUT.mapping : 0));
    return close + 1;
  }

  /** Reads from an opening bracket up to its closing one. */
  private members(start: number, margin: number, depth: number): number {
    const { codes } = this;
    const isMapping = codes[start] === OPEN_BRACE;
    const isExpanded = codes[start + 1] === LINE_FEED && margin !== ONE_LINE;
    const isPadded = codes[start + 1] === SPACE;
    const inner = isExpanded ? margin + this.indent : ONE_LINE;
    if (isExpanded) this.expanded++;
    let at = isExpanded || isPadded ? this.space(start + 1, inner) : start + 1;
    while (at !== -1) {
      at = isMapping ? this.entry(at, inner, depth) : this.value(NO_KEY, at, inner, depth);
      if (at === -1) break;
      if (codes[at] !== COMMA) return isExpanded || isPadded ? this.space(at, isExpanded ? margin : ONE_LINE) : at;
      at = this.space(at + 1, inner);
    }
    return -1;
  }

  /** A line break and `margin` spaces, or within one line a single space. */
  private space(start: number, margin: number): number {
    const { codes } = this;
    if (margin === ONE_LINE) return codes[start] === SPACE ? start + 1 : -1;
    if (codes[start] !== LINE_FEED) return -1;
    const end = start + 1 + margin;
    for (let at = start + 1; at < end; at++) if (codes[at] !== SPACE) return -1;
    return end;
  }

  private entry(start: number, margin: number, depth: number): number {
    const { codes } = this;
    if (codes[start] !== DOUBLE_QUOTE) return -1;
    const quote = endOfUnescaped(codes, start + 1);
    if (codes[quote] !== DOUBLE_QUOTE || codes[quote + 1] !== COLON || codes[quote + 2] !== SPACE) return -1;
    return this.value(this.keys.numberOf(start + 1, quote), quote + 3, margin, depth);
  }

  private value(key: number, start: number, margin: number, depth: number): number {
    const { codes } = this;
    const code = codes[start];
    if (code === OPEN_BRACE || code === OPEN_BRACKET) return this.collection(key, start, margin, depth + 1);
    const { text } = this.characters;
    const end = code === DOUBLE_QUOTE ? endOfString(text, codes, start) : endOfWord(text, start);
    this.pending.add(key, start, end, 0, SCALAR, 0);
    return end;
  }

  private repeatsKey(first: number): boolean {
    const { pending, lastHolders } = this;
    const mapping = ++this.mappings;
    while (lastHolders.length < this.keys.keys.length) lastHolders.push(0);
    for (let row = first; row < pending.length; row++) {
      const key = pending.key(row);
      if (lastHolders[key] === mapping) return true;
      lastHolders[key] = mapping;
    }
    return false;
  }
}
