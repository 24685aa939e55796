// Finds the quoted scalars and bracketed collections in a text that the parser has refused. It knows only as much YAML
// as it takes to tell a quote or bracket from the same character in a comment, a plain scalar or a block scalar.
import { endOfLine, skip } from '../characters.js';

/** A quoted scalar, a flow collection with all that is nested in it, or the header of a block scalar. */
export interface InlineSpan {
  readonly start: number;
  readonly end: number;
  /** The column of the key or dash that it belongs to. -1 for the root. */
  readonly owner: number;
  /** Where each comment in it, or right at its end, starts. */
  readonly comments: readonly number[];
}

const SPACE = /[ \t\n]*/y;
const DOCUMENT_MARKER = /(?:---|\.\.\.)(?![^ \t\n])|%.*/y;
const INDICATOR = /[-?:](?![^ \t\n])/y;
const ANCHOR_AND_TAG = /(?:[&!][^ \t\n]*[ \t]*){0,2}/y;
const BLOCK_HEADER = /[|>][-+\d]*/y;
const COLON = /[ \t]*:(?![^ \t\n])/y;
const LINE_END = /[ \t]*(?:#|\n|$)/y;
const END_OF_PLAIN = /:(?![^ \t\n])|[ \t]#|\n|$/g;
const FLOW_MARK = /[&!*][^ \t\n,[\]{}]*|,|[?:](?![^ \t\n,[\]{}])/y;
const END_OF_FLOW_PLAIN = /[,[\]{}]|:(?![^ \t\n,[\]{}])|[ \t\n]#|$/g;

/** The spans of a text in order, up to the first quote or bracket that is not properly closed. */
export function findSpans(text: string): InlineSpan[] {
  const spans: InlineSpan[] = [];
  let owner = -1;
  let lineStart = 0;
  for (let at = 0; at < text.length; ) {
    const token = skip(SPACE, text, at);
    const lastBreak = text.slice(at, token).lastIndexOf('\n');
    if (lastBreak !== -1) lineStart = at + lastBreak + 1;
    const start = skip(ANCHOR_AND_TAG, text, token);
    if (token === lineStart && matches(DOCUMENT_MARKER, text, token)) at = DOCUMENT_MARKER.lastIndex;
    else if (matches(LINE_END, text, start)) at = endOfLine(text, start);
    else if (matches(INDICATOR, text, start)) [owner, at] = [token - lineStart, start + 1];
    else {
      const comments: number[] = [];
      const isHeader = matches(BLOCK_HEADER, text, start);
      const isPlain = !isHeader && !`"'[{`.includes(text.charAt(start));
      const end = isHeader ? BLOCK_HEADER.lastIndex : endOfInline(text, start, comments);
      if (end === undefined) break;
      const isKey = !isHeader && matches(COLON, text, end);
      if (isKey ? text.slice(start, end).includes('\n') : !matches(LINE_END, text, end)) break;
      if (!isPlain) spans.push({ start, end, owner, comments: text[end] === '#' ? [...comments, end] : comments });
      if (isKey) [owner, at] = [token - lineStart, COLON.lastIndex];
      else at = isPlain || isHeader ? endOfDeeperLines(text, end, owner) : end;
    }
  }
  return spans;
}

function endOfInline(text: string, start: number, comments: number[]): number | undefined {
  if (text[start] === '[' || text[start] === '{') return endOfFlow(text, start, comments);
  return text[start] === '"' || text[start] === "'" ? endOfQuote(text, start) : find(END_OF_PLAIN, text, start);
}

function endOfQuote(text: string, start: number): number | undefined {
  const quote = text[start];
  for (let at = start + 1; at < text.length; at++) {
    if (quote === '"' ? text[at] === '\\' : text.startsWith("''", at)) at++;
    else if (text[at] === quote) return at + 1;
  }
  return undefined;
}

function endOfFlow(text: string, start: number, comments: number[]): number | undefined {
  let depth = 0;
  let previous = '';
  for (let at: number | undefined = start; at !== undefined && at < text.length; ) {
    at = skip(SPACE, text, at);
    const character = text.charAt(at);
    if (character === '#') {
      comments.push(at);
      at = endOfLine(text, at);
      continue;
    }
    if (character === '[' || character === '{') depth++;
    if ((character === ']' || character === '}') && --depth === 0) return at + 1;
    // After a quote or bracket, as in JSON, a colon needs no space.
    if ('[]{}'.includes(character) || (character === ':' && `"']}`.includes(previous))) at++;
    else if (character === '"' || character === "'") at = endOfQuote(text, at);
    else at = matches(FLOW_MARK, text, at) ? FLOW_MARK.lastIndex : find(END_OF_FLOW_PLAIN, text, at + 1);
    previous = character;
  }
  return undefined;
}

/** The end of the lines after `from` that are blank, or indented further than `owner`. */
function endOfDeeperLines(text: string, from: number, owner: number): number {
  let end = endOfLine(text, from);
  for (;;) {
    const next = skip(SPACE, text, end);
    if (next === text.length || next - text.lastIndexOf('\n', next) - 1 <= owner) return end;
    end = endOfLine(text, next);
  }
}

function matches(sticky: RegExp, text: string, at: number): boolean {
  sticky.lastIndex = at;
  return sticky.test(text);
}

function find(global: RegExp, text: string, from: number): number {
  global.lastIndex = from;
  return global.exec(text)?.index ?? text.length;
}
