// Large JSON is nearly always laid out by a program. Such a text is checked here in one pass that makes no objects.
import { cached } from '../../collections.js';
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
import { PackedJson } from './packed.js';
import { PackedText } from './packed-text.js';
import { LAYOUT, NO_KEY, SCALAR, Tape } from './tape.js';
import { endOfString, endOfUnescaped, endOfWord } from './tokens.js';

/** The margin within a collection that stands on one line. */
const ONE_LINE = -1;
/** A guess, for the tape's first size. */
const CHARACTERS_PER_VALUE = 32;

export interface PackedRoot {
  readonly node: Collection;
  readonly end: number;
  readonly indent: number;
}

/**
 * Packs the collection at `start`, the left edge of a line, if it is plain throughout: strict JSON, with a line for
 * each member at an even indentation. Collections within it may also stand on one line, as `[1, 2]` and `{ "a": 1 }`
 * do. It reports no errors, and leaves all that is unusual or invalid to the reader.
 */
export function pack(source: Source, characters: Characters, start: number): PackedRoot | undefined {
  const { codes } = characters;
  if ((codes[start] !== OPEN_BRACE && codes[start] !== OPEN_BRACKET) || codes[start + 1] !== LINE_FEED)
    return undefined;
  let indent = 0;
  while (codes[start + '{\n'.length + indent] === SPACE) indent++;
  return indent > 0 ? new Packer(source, characters, indent).root(start) : undefined;
}

export class Packer {
  private readonly characters: Characters;
  private readonly codes: Uint8Array;
  private readonly indent: number;
  private readonly packed: PackedText;
  /** The members of the collections that are still open. */
  private readonly pending = new Tape(64);
  /** By their numbers on the tape. */
  private readonly keys: string[] = [];
  private readonly numbers = new Map<string, number>();
  /** For each key, the number of the last mapping that had it. Mappings are numbered as they close. */
  private readonly lastHolders: number[] = [];
  private mappings = 0;

  constructor(source: Source, characters: Characters, indent: number) {
    this.characters = characters;
    this.codes = characters.codes;
    this.indent = indent;
    this.packed = new PackedText(source, new Tape(source.text.length / CHARACTERS_PER_VALUE), this.keys, indent);
  }

  root(start: number): PackedRoot | undefined {
    const { pending, packed, indent } = this;
    const end = this.collection(NO_KEY, start, 0, 1);
    if (end === -1) return undefined;
    pending.moveTo(packed.tape, 0);
    return { node: new PackedJson(packed, packed.tape.length - 1).node, end, indent };
  }

  /**
   * This and the methods below return the end of what they read, or -1 if it is not plain. `margin` is the indentation
   * of the line that the opening bracket is on.
   */
  private collection(key: number, start: number, margin: number, depth: number): number {
    const { codes, pending } = this;
    const { tape } = this.packed;
    const first = pending.length;
    const next = codes[start + 1];
    const isMapping = codes[start] === OPEN_BRACE;
    const closer = isMapping ? CLOSE_BRACE : CLOSE_BRACKET;
    let close = -1;
    if (depth <= LIMITS.depth) close = next === closer ? start + 1 : this.members(start, margin, depth);
    if (close === -1 || codes[close] !== closer || (isMapping && this.repeatsKey(first))) return -1;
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
    const key = this.characters.slice(start + 1, quote);
    const number = cached(this.numbers, key, () => this.keys.push(key) - 1);
    return this.value(number, quote + 3, margin, depth);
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
    while (lastHolders.length < this.keys.length) lastHolders.push(0);
    for (let row = first; row < pending.length; row++) {
      const key = pending.key(row);
      if (lastHolders[key] === mapping) return true;
      lastHolders[key] = mapping;
    }
    return false;
  }
}
