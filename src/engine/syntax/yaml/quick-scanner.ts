// The tokens of the quick parser: spaces and comments, scalars, anchors and aliases.

import { CHOMPING_MODE, SCALAR_STYLE } from 'js-yaml';
import {
  BACKSLASH,
  type Characters,
  COLON,
  DASH,
  DOUBLE_QUOTE,
  END,
  endOfLine,
  endOfMatch,
  HASH,
  LINE_FEED,
  QUESTION_MARK,
  SINGLE_QUOTE,
  SPACE,
} from '../characters.js';
import { EventTape } from './event-tape.js';

/** The characters at which a plain scalar may end, and those that it cannot start with. */
const STOPS = tableOf('\0\n:#');
const FLOW_STOPS = tableOf('\0\n:#,[]{}');
const INDICATORS = tableOf('\0\t\n ,[]{}#&*!|>\'"%@`');
const FLOW_INDICATORS = tableOf(',[]{}');

const QUOTED =
  /'[^']*(?:''[^']*)*'|"[^"\\]*(?:\\(?:[0abtnvfreN_LP "/\\\n]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})[^"\\]*)*"/y;
const BLOCK_HEADER = /[|>](?:[1-9][-+]?|[-+][1-9]?)?(?= +#| *\n)/y;
const NAME = /[&*][^ \t\n,[\]{}]+/y;

/** No text is likely to have more events than this for its length. One that does makes the tape grow. */
const CHARACTERS_PER_EVENT = 12;

/** Thrown where the text is unusual or invalid, and so is left to the full parser. */
export class Declined extends Error {}

export class QuickScanner {
  readonly events: EventTape;
  readonly comments: string[] = [];
  protected readonly text: string;
  protected readonly codes: Uint8Array;
  protected at = 0;
  protected lineStart = 0;
  /** Whether the token at hand is the first on its line. */
  protected startsLine = true;
  /** The column of the last token that started a line. -1 at the end of the text. */
  protected indentation = 0;

  constructor({ text, codes }: Characters) {
    this.text = text;
    this.codes = codes;
    this.events = new EventTape(Math.floor(text.length / CHARACTERS_PER_EVENT));
  }

  protected decline(): never {
    throw new Declined();
  }

  /** Moves to the next token. A tab counts as one, which nothing accepts. */
  protected skipSpace(): void {
    const { codes } = this;
    let at = this.at;
    let startsLine = at === this.lineStart;
    let code = codes[at];
    for (;;) {
      while (code === SPACE) code = codes[++at];
      if (code === LINE_FEED) {
        startsLine = true;
        this.lineStart = ++at;
      } else if (code === HASH && (startsLine || codes[at - 1] === SPACE)) at = this.comment(at);
      else break;
      code = codes[at];
    }
    this.at = at;
    this.startsLine = startsLine || code === END;
    if (this.startsLine) this.indentation = code === END ? -1 : at - this.lineStart;
  }

  protected isBlankAt(at: number): boolean {
    return (this.codes[at] ?? END) <= SPACE;
  }

  /** Whether a scalar stands here, with a colon right after it. */
  protected atKey(inFlow: boolean): boolean {
    const end = this.atQuote() ? endOfMatch(QUOTED, this.text, this.at) : this.atPlain() ? this.endOfPlain(inFlow) : -1;
    return end !== -1 && this.codes[end] === COLON;
  }

  /** Reads a key on one line, and its colon. */
  protected key(inFlow: boolean): void {
    if (this.atQuote()) this.quoted(this.text.length);
    else this.plainLine(inFlow);
    if (this.codes[this.at++] !== COLON || !(inFlow || this.isBlankAt(this.at))) this.decline();
  }

  /** Reads a plain or quoted scalar, and moves to the next token. Later lines must be indented further than `owner`. */
  protected scalar(owner: number, inFlow: boolean): void {
    if (this.atQuote()) this.quoted(owner);
    else if (inFlow) this.plainLine(true);
    else {
      this.plain(owner);
      return;
    }
    this.skipSpace();
  }

  /** Reads `&name` or `*name`, and moves to the next token. */
  protected name(kind: 'anchor' | 'alias'): void {
    const start = this.at + 1;
    const end = this.pass(NAME);
    if (kind === 'alias') this.events.alias(start, end);
    else if (!this.isBlankAt(end)) this.decline();
    else this.events.anchor(start, end);
    this.skipSpace();
  }

  /** Reads a `|` or `>` scalar that has some text, and moves to the next token. */
  protected blockScalar(owner: number): void {
    const { text, codes } = this;
    const header = text.slice(this.at, this.pass(BLOCK_HEADER));
    const headerEnd = endOfLine(this.text, this.at);
    const hash = text.slice(this.at, headerEnd).indexOf('#');
    if (hash !== -1) this.comment(this.at + hash);
    const statedIndent = /\d/.exec(header)?.[0];
    let indent = statedIndent ? owner + Number(statedIndent) : undefined;
    let end = headerEnd + 1;
    let widestBlank = 0;
    while (end < text.length) {
      let first = end;
      while (codes[first] === SPACE) first++;
      // The rules for spaces that end a file are intricate, and few files need them.
      if (first === text.length) this.decline();
      const width = first - end;
      if (codes[first] !== LINE_FEED) {
        indent ??= width;
        if (width < indent || indent <= owner) break;
      } else if (indent === undefined) widestBlank = Math.max(widestBlank, width);
      end = Math.min(endOfLine(this.text, first) + 1, text.length);
    }
    if (indent === undefined || indent <= owner || indent < widestBlank) this.decline();
    const style = header[0] === '|' ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
    const kept = header.includes('+') ? CHOMPING_MODE.KEEP : CHOMPING_MODE.CLIP;
    this.events.blockScalar(style, headerEnd + 1, end, header.includes('-') ? CHOMPING_MODE.STRIP : kept, indent);
    this.at = end;
    this.lineStart = end;
    this.skipSpace();
  }

  private plain(owner: number): void {
    const start = this.at;
    if (!this.atPlain()) this.decline();
    const firstEnd = this.passPlain(false);
    const { length } = this.comments;
    let end = firstEnd;
    this.skipSpace();
    while (this.startsLine && this.indentation > owner && this.comments.length === length) {
      const lineStart = this.at;
      end = this.passPlain(false);
      if (end <= lineStart || this.isBlankAt(lineStart)) this.decline();
      this.skipSpace();
    }
    this.events.scalar(SCALAR_STYLE.PLAIN, start, end, end === firstEnd);
  }

  private plainLine(inFlow: boolean): void {
    const start = this.at;
    if (!this.atPlain()) this.decline();
    this.events.scalar(SCALAR_STYLE.PLAIN, start, this.passPlain(inFlow), true);
  }

  private atPlain(): boolean {
    const { codes, at } = this;
    const code = codes[at] ?? END;
    if (code !== DASH && code !== QUESTION_MARK && code !== COLON) return INDICATORS[code] === 0;
    return !this.isBlankAt(at + 1) && FLOW_INDICATORS[codes[at + 1] ?? END] === 0;
  }

  /** A plain scalar runs to the end of its line, a `: ` or a ` #`. Between brackets it also ends at a comma or bracket. */
  private endOfPlain(inFlow: boolean): number {
    const { codes } = this;
    const stops = inFlow ? FLOW_STOPS : STOPS;
    for (let at = this.at; ; at++) {
      while (stops[codes[at] ?? END] === 0) at++;
      const code = codes[at];
      if (code === HASH && !this.isBlankAt(at - 1)) continue;
      if (code !== COLON || this.isBlankAt(at + 1) || (inFlow && FLOW_INDICATORS[codes[at + 1] ?? END] === 1))
        return at;
    }
  }

  /** Moves past a line of a plain scalar, and gives its end without the spaces and tabs after it. */
  private passPlain(inFlow: boolean): number {
    this.at = this.endOfPlain(inFlow);
    let end = this.at;
    while (this.isBlankAt(end - 1)) end--;
    return end;
  }

  private quoted(owner: number): void {
    const { text, codes, at: start } = this;
    const quote = codes[start];
    let end = start + 1;
    for (let code = codes[end]; code !== quote && code !== LINE_FEED && code !== END; code = codes[++end])
      if (code === BACKSLASH && quote === DOUBLE_QUOTE) break;
    const isAsWritten = codes[end] === quote && codes[end + 1] !== SINGLE_QUOTE;
    if (isAsWritten) this.at = end + 1;
    else {
      for (const [line] of text.slice(start, this.pass(QUOTED)).matchAll(/\n *(?=[^ \n])/g))
        if (line.length - 1 <= owner) this.decline();
    }
    const style = quote === SINGLE_QUOTE ? SCALAR_STYLE.SINGLE_QUOTED : SCALAR_STYLE.DOUBLE_QUOTED;
    this.events.scalar(style, start + 1, this.at - 1, isAsWritten);
  }

  private atQuote(): boolean {
    const code = this.codes[this.at];
    return code === DOUBLE_QUOTE || code === SINGLE_QUOTE;
  }

  /** Notes the comment that starts at `start`, and gives its end. */
  private comment(start: number): number {
    const end = endOfLine(this.text, start);
    this.comments.push(this.text.slice(start, end).trimEnd());
    return end;
  }

  private pass(sticky: RegExp): number {
    this.at = endOfMatch(sticky, this.text, this.at);
    return this.at === -1 ? this.decline() : this.at;
  }
}

/** For each code, 1 if it is one of the characters and else 0. */
function tableOf(characters: string): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, code) => Number(characters.includes(String.fromCharCode(code))));
}
