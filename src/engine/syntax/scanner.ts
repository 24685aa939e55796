import type { Source } from '../diagnostics/diagnostic.js';
import type { CommentLine, Notes } from '../tree/layout.js';
import { Characters, endOfLine, HASH, LINE_FEED, SLASH, SPACE, startsToken, TAB } from './characters.js';
import { BLANK, countClosing, countInside, type Sequel } from './comment-owners.js';

/** Moves through a text, and holds the comments and blank lines that it passes until a node claims them. */
export abstract class Scanner {
  protected readonly source: Source;
  protected readonly text: string;
  protected readonly characters: Characters;
  protected readonly codes: Uint8Array;
  protected at = 0;
  protected lineStart = 0;
  /** Where the last indentation that was passed ends. */
  private indentEnd = -1;
  /** Counts what a printer would not write the same way again: trailing space, odd indentation and the like. */
  protected irregularities = 0;
  protected beside: string | undefined;
  /** The comment lines and blank lines that are held. Their offsets count from the left edge. */
  protected lines: CommentLine[] = [];

  constructor(source: Source) {
    this.source = source;
    this.text = source.text;
    this.characters = new Characters(source.text);
    this.codes = this.characters.codes;
  }

  /** The end of the comment that starts at `start`, or -1 if none does. */
  protected abstract commentEnd(start: number): number;

  /** Called when the scanner has passed comment lines. */
  protected passedComments(): void {}

  protected get column(): number {
    return this.at - this.lineStart;
  }

  /** Of the line that was last moved to. */
  protected get indentation(): number {
    return this.indentEnd - this.lineStart;
  }

  protected endOfLine(from: number): number {
    return endOfLine(this.text, from);
  }

  /** Moves to the next token. */
  protected skipSpace(): void {
    if (this.at === 0 || !startsToken(this.codes[this.at])) this.skipSpaceAndComments();
  }

  private skipSpaceAndComments(): void {
    const { text, codes } = this;
    let at = this.at;
    let lineIsEmpty = at === 0;
    let hasCommentLines = false;
    for (;;) {
      const from = at;
      let code = codes[at];
      while (code === SPACE) code = codes[++at];
      if (code === TAB) this.irregularities++;
      while (code === SPACE || code === TAB) code = codes[++at];
      if (code === LINE_FEED) {
        if (lineIsEmpty || at > from) this.irregularities++;
        if (lineIsEmpty) this.lines.push(BLANK);
        this.lineStart = ++at;
        lineIsEmpty = true;
        continue;
      }
      const end = code === HASH || code === SLASH ? this.commentEnd(at) : -1;
      if (end === -1) break;
      this.irregularities++;
      const comment = text.slice(at, end).trimEnd();
      const endsTokenLine = !lineIsEmpty && this.beside === undefined && this.lines.length === 0;
      if (endsTokenLine) this.beside = (text.slice(from, at) || ' ') + comment;
      else this.lines.push({ text: comment, offset: at - this.lineStart });
      hasCommentLines ||= !endsTokenLine;
      lineIsEmpty = false;
      at = end;
    }
    if (lineIsEmpty) this.indentEnd = at;
    this.at = at;
    if (hasCommentLines) this.passedComments();
  }

  /** Moves to the next token, and gives the space before it: `\n` if it starts a line, else the blanks. */
  protected readSpace(): string {
    this.skipSpace();
    const { text, codes, at } = this;
    if (at === this.indentEnd) return '\n';
    let from = at;
    while (codes[from - 1] === SPACE || codes[from - 1] === TAB) from--;
    return from === at ? '' : text.slice(from, at);
  }

  protected takeBeside(): string | undefined {
    const { beside } = this;
    this.beside = undefined;
    return beside;
  }

  /** All the lines that are held, for an owner at `column`. */
  protected takeLines(column: number): CommentLine[] | undefined {
    return this.take(this.lines.length, column);
  }

  /** What stands above the member that starts here. */
  protected takeAbove(): Notes | undefined {
    if (this.lines.length === 0) return undefined;
    const lines = this.takeLines(this.column) ?? [];
    const gap = lines.findIndex(({ text }) => text !== '');
    return gap === -1 ? { gap: lines.length } : { gap: gap || undefined, above: lines.slice(gap) };
  }

  /** The held lines that lie inside the member at `owner`. `inner` is the column of its own members. */
  protected takeInside(owner: number, inner: number, takesItems: boolean): CommentLine[] | undefined {
    return this.take(countInside(this.lines, owner, takesItems), inner);
  }

  /** The held lines that close the member at `owner`. */
  protected takeClosing(owner: number, sequel: Sequel): CommentLine[] | undefined {
    return this.take(countClosing(this.lines, owner, sequel), owner)?.map((line) => ({ ...line, closes: true }));
  }

  /** All that lies before the scanner, which is at the root. The last `spared` lines stay held for its first member. */
  protected takeHead(spared = 0): string {
    this.takeBeside();
    this.take(this.lines.length - spared, 0);
    const lines = this.text.slice(0, this.at).split('\n');
    const last = lines.pop() ?? '';
    lines.length -= spared;
    return [...lines.map((line) => line.trimEnd()), last.trim() && last].join('\n');
  }

  /** All that follows the root. */
  protected takeTail(): string {
    this.skipSpace();
    const held = (this.takeLines(0) ?? []).map(({ text, offset }) => ' '.repeat(offset) + text);
    const rest = this.text.slice(this.at).split('\n');
    const lines = [this.takeBeside() ?? '', ...held, ...rest.map((line) => line.trimEnd())];
    const endsWithinLine = this.at === this.text.length && this.at !== this.indentEnd;
    return (endsWithinLine ? lines.slice(0, -1) : lines).join('\n');
  }

  private take(count: number, column: number): CommentLine[] | undefined {
    if (count === 0) return undefined;
    return this.lines.splice(0, count).map((line) => {
      if (line === BLANK) return line;
      return { ...line, offset: line.offset - column, atEdge: line.offset === 0 && column > 0 };
    });
  }
}
