export const [END, TAB, LINE_FEED, SPACE, DOUBLE_QUOTE, HASH, AMPERSAND, SINGLE_QUOTE] = [0, 9, 10, 32, 34, 35, 38, 39];
export const [STAR, COMMA, DASH, SLASH, COLON, GREATER, QUESTION_MARK, BACKSLASH, BAR] = [
  42, 44, 45, 47, 58, 62, 63, 92, 124,
];
export const [OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE] = [91, 93, 123, 125];
export const BEYOND_ASCII = 128;

const COMMON = /[\t\n -~]*/y;
const RARE = /[^\t\n -~]*/y;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\uFEFF\uFFFE\uFFFF]/u;
const MOST_SLOTS = 1 << 13;
/** A large odd factor, which spreads similar numbers over the slots. */
const SCATTER = 0x9e3779b1;
const CHARACTERS_PER_SLOT = 32;
/** Longer strings seldom recur, and take longer to compare. */
const LONGEST_SHARED = 40;

/** A text with one byte for each of its characters. All syntax is ASCII, and bytes are scanned twice as fast as a string. */
export class Characters {
  readonly text: string;
  /** An ASCII character has its code, and any other `BEYOND_ASCII`. After the last one comes `END`. */
  readonly codes: Uint8Array;
  /** False if it has a control character other than a tab or line feed, or anything else that YAML may refuse. */
  readonly isPrintable: boolean = true;
  /** The string that was last cut for each slot, and the start and length of its latest occurrence. */
  private readonly recent: string[];
  private readonly recentPlaces: Int32Array;

  constructor(text: string) {
    this.text = text;
    const bytes = Buffer.allocUnsafe(text.length + 1);
    bytes[bytes.write(text, 'latin1')] = END;
    this.codes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = skip(COMMON, text, 0); at < text.length; at = skip(COMMON, text, at)) {
      const end = skip(RARE, text, at);
      if (UNPRINTABLE.test(text.slice(at, end))) this.isPrintable = false;
      for (; at < end; at++) this.codes[at] = Math.min(text.charCodeAt(at), BEYOND_ASCII);
    }
    const slots = Math.min(MOST_SLOTS, 2 ** Math.ceil(Math.log2(1 + text.length / CHARACTERS_PER_SLOT)));
    this.recent = new Array<string>(slots).fill('');
    this.recentPlaces = new Int32Array(2 * slots);
  }

  /**
   * A part of the text. A key or short value that recurs is mostly the same string again. A description is full of
   * `type`, `string` and the like, so its tree becomes much lighter.
   */
  slice(start: number, end: number): string {
    const { text, recent, recentPlaces } = this;
    const length = end - start;
    if (length > LONGEST_SHARED || length < 2) return text.slice(start, end);
    const slot = this.slotOf(start, end);
    const isKnown =
      recentPlaces[2 * slot + 1] === length && this.isSameAscii(start, recentPlaces[2 * slot] ?? 0, length);
    recentPlaces[2 * slot] = start;
    if (isKnown) return recent[slot] ?? '';
    const fresh = text.slice(start, end);
    recent[slot] = fresh;
    recentPlaces[2 * slot + 1] = length;
    return fresh;
  }

  /** A few characters tell most strings apart, and a clash only costs a copy. */
  private slotOf(start: number, end: number): number {
    const { codes } = this;
    const length = end - start;
    const sample =
      (codes[start + 1] ?? END) | ((codes[start + (length >> 1)] ?? END) << 8) | ((codes[end - 2] ?? END) << 16);
    return (Math.imul(sample | (length << 24), SCATTER) >>> 16) & (this.recent.length - 1);
  }

  /** Whether the text from `start` to `end` is `wanted`. */
  holds(wanted: string, start: number, end: number): boolean {
    if (end - start !== wanted.length) return false;
    const { codes } = this;
    let index = 0;
    if (wanted.length <= LONGEST_SHARED) {
      while (
        index < wanted.length &&
        codes[start + index] === wanted.charCodeAt(index) &&
        codes[start + index] !== BEYOND_ASCII
      )
        index++;
    }
    return index === wanted.length || this.text.slice(start, end) === wanted;
  }

  private isSameAscii(one: number, other: number, length: number): boolean {
    const { codes } = this;
    for (let index = 0; index < length; index++) {
      const code = codes[one + index];
      if (code !== codes[other + index] || code === BEYOND_ASCII) return false;
    }
    return true;
  }
}

/** Where the match of a sticky pattern ends, or -1 if there is none at `from`. */
export function endOfMatch(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** Moves past the match of a sticky pattern, if there is one. */
export function skip(pattern: RegExp, text: string, from: number): number {
  return Math.max(from, endOfMatch(pattern, text, from));
}

export function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end === -1 ? text.length : end;
}

/** Whether a character is neither a space nor one that can start a comment. */
export function startsToken(code: number | undefined): boolean {
  return code !== undefined && code > SPACE && code !== HASH && code !== SLASH;
}
