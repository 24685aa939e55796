import { mayHoldComments } from '../../tree/layout.js';
import type { Entry, Item, Node, Scalar } from '../../tree/node.js';
import { exactNumber } from '../../tree/number.js';
import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  DOUBLE_QUOTE,
  LINE_FEED,
  OPEN_BRACE,
  OPEN_BRACKET,
  SPACE,
  TAB,
} from '../characters.js';
import type { Confirmed } from '../confirmed.js';
import { hasRepeatedKey } from '../repeated-keys.js';
import { packedJsonOf } from './packed.js';
import type { PackedText } from './packed-text.js';
import { SCALAR } from './tape.js';

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string
const UNESCAPED = /[^"\\\x00-\x1f]*/y;
/** A longer string is compared faster by the built-in functions than by a loop. */
const SHORT = 12;

/**
 * Reads printed JSON back token by token, which spares a large file a second tree. Undefined means only that it cannot
 * vouch that the text holds the data of `root`, as when there are comments or trailing commas.
 */
export function confirmJson(root: Node, text: string): Confirmed | undefined {
  const matcher = new Matcher(text);
  if (!matcher.member({ value: root, notes: undefined }) || !matcher.isDone()) return undefined;
  return { comments: [], treeMayHoldComments: matcher.treeMayHoldComments };
}

class Matcher {
  treeMayHoldComments = false;
  private readonly text: string;
  private at = 0;

  constructor(text: string) {
    this.text = text;
  }

  member(member: Item): boolean {
    const node = member.value;
    this.treeMayHoldComments ||= mayHoldComments(member);
    if (node.kind === 'scalar') return typeof node.value === 'string' ? this.string(node.value) : this.word(node);
    const packed = packedJsonOf(node);
    if (packed) return this.packed(packed.text, packed.row);
    if (node.kind === 'list') return this.take(OPEN_BRACKET) && node.items.every(this.item) && this.take(CLOSE_BRACKET);
    const { entries } = node;
    return this.take(OPEN_BRACE) && !hasRepeatedKey(entries) && entries.every(this.entry) && this.take(CLOSE_BRACE);
  }

  isDone(): boolean {
    return /^[ \t\n]*$/.test(this.text.slice(this.at));
  }

  private readonly item = (item: Item, index: number): boolean =>
    (index === 0 || this.take(COMMA)) && this.member(item);

  private readonly entry = (entry: Entry, index: number): boolean =>
    (index === 0 || this.take(COMMA)) && this.string(entry.key) && this.take(COLON) && this.member(entry);

  /** Text that equals what the reader took for a packed value holds that value, and needs no second parse. */
  private packed(packed: PackedText, row: number): boolean {
    const { tape } = packed;
    if (!packed.isReordered(row) && this.takeText(packed.textOf(row))) return true;
    const first = tape.first(row);
    const size = tape.size(row);
    const isMapping = tape.isMapping(row);
    if (size === SCALAR || !this.take(isMapping ? OPEN_BRACE : OPEN_BRACKET)) return false;
    for (let member = first; member < first + size; member++) {
      if (member > first && !this.take(COMMA)) return false;
      if (isMapping && !(this.string(packed.keyOf(member)) && this.take(COLON))) return false;
      if (!this.packed(packed, member)) return false;
    }
    return this.take(isMapping ? CLOSE_BRACE : CLOSE_BRACKET);
  }

  private string(value: string): boolean {
    if (!this.take(DOUBLE_QUOTE)) return false;
    const end = this.at + value.length;
    if (!this.standsUnescaped(value) || this.text.charCodeAt(end) !== DOUBLE_QUOTE) return this.escapedString(value);
    this.at = end + 1;
    return true;
  }

  private standsUnescaped(value: string): boolean {
    const { text, at } = this;
    if (value.length > SHORT) {
      UNESCAPED.lastIndex = at;
      return UNESCAPED.test(text) && text.slice(at, UNESCAPED.lastIndex) === value;
    }
    for (let index = 0; index < value.length; index++) {
      const code = text.charCodeAt(at + index);
      if (code !== value.charCodeAt(index) || code < SPACE || code === DOUBLE_QUOTE || code === BACKSLASH) return false;
    }
    return true;
  }

  private escapedString(value: string): boolean {
    const start = this.at - 1;
    try {
      STRING.lastIndex = start;
      if (!STRING.test(this.text)) return false;
      this.at = STRING.lastIndex;
      return JSON.parse(this.text.slice(start, this.at)) === value;
    } catch {
      return false;
    }
  }

  /** A word that runs on, as `12` does from `1`, fails at the next token. */
  private word(node: Scalar): boolean {
    const word = typeof node.value === 'number' ? exactNumber(node) : String(node.value);
    return word !== undefined && this.takeText(word);
  }

  /** Stays where it is if other text comes next. */
  private takeText(wanted: string): boolean {
    const isNext = this.take(wanted.charCodeAt(0));
    const start = --this.at;
    if (!isNext || this.text.slice(start, start + wanted.length) !== wanted) return false;
    this.at += wanted.length;
    return true;
  }

  private take(wanted: number): boolean {
    const { text } = this;
    let at = this.at;
    let code = text.charCodeAt(at++);
    while (code === SPACE || code === LINE_FEED || code === TAB) code = text.charCodeAt(at++);
    this.at = at;
    return code === wanted;
  }
}
