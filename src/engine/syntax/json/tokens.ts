import type { ScalarValue } from '../../tree/node.js';
import { BACKSLASH, DOUBLE_QUOTE, END, endOfMatch, SPACE } from '../characters.js';

const WORD = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)(?![\w.])/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** The end of the characters from `start` on that stand for themselves in a JSON string. */
export function endOfUnescaped(codes: Uint8Array, start: number): number {
  let at = start;
  let code = codes[at] ?? END;
  while (code !== DOUBLE_QUOTE && code !== BACKSLASH && code >= SPACE) code = codes[++at] ?? END;
  return at;
}

/** The end of the string whose opening quote is at `start`, or -1 if it is malformed. */
export function endOfString(text: string, codes: Uint8Array, start: number): number {
  let at = endOfUnescaped(codes, start + 1);
  while (codes[at] !== DOUBLE_QUOTE) {
    at = endOfMatch(ESCAPE, text, at);
    if (at === -1) return -1;
    at = endOfUnescaped(codes, at);
  }
  return at + 1;
}

/** The end of the number, `true`, `false` or `null` at `start`, or -1 if there is none. */
export function endOfWord(text: string, start: number): number {
  return endOfMatch(WORD, text, start);
}

/** What a valid string, number, `true`, `false` or `null` means. */
export function valueOfToken(token: string): ScalarValue {
  if (token[0] === '"') return token.includes('\\') ? String(JSON.parse(token)) : token.slice(1, -1);
  if (token === 'true' || token === 'false') return token === 'true';
  return token === 'null' ? null : Number(token);
}
