import { boolYaml11Tag, floatYaml11Tag, intYaml11Tag, NOT_RESOLVED, timestampTag } from 'js-yaml';
import type { ScalarValue } from '../../tree/node.js';

const WORDS = new Map<string, ScalarValue>([
  ...['', '~', 'null', 'Null', 'NULL'].map((word) => [word, null] as const),
  ...['true', 'True', 'TRUE'].map((word) => [word, true] as const),
  ...['false', 'False', 'FALSE'].map((word) => [word, false] as const),
  ...['.nan', '.NaN', '.NAN'].map((word) => [word, Number.NaN] as const),
  ...['.inf', '.Inf', '.INF'].flatMap((word) => [
    [word, Infinity] as const,
    [`+${word}`, Infinity] as const,
    [`-${word}`, -Infinity] as const,
  ]),
]);
const NUMBER = /^(?:[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/;
const NINE = 57;

/** What unquoted text means in YAML 1.2. A number too large for a double is a number still: its digits are kept. */
export function resolvePlain(text: string): ScalarValue {
  const word = text.length <= 5 ? WORDS.get(text) : undefined;
  if (word !== undefined) return word;
  return text.charCodeAt(0) <= NINE && NUMBER.test(text) ? Number(text) : text;
}

/** What unquoted text means in a file that declares `%YAML 1.1`. A date stays text, as it does in JSON. */
export function resolvePlain11(text: string): ScalarValue {
  for (const tag of [boolYaml11Tag, intYaml11Tag, floatYaml11Tag]) {
    const value = tag.resolve(text, false, tag.tagName);
    if (value !== NOT_RESOLVED) return value;
  }
  return resolvePlain(text);
}

/** Whether a YAML 1.1 reader takes unquoted text for something else: `no`, `12:30`, `2024-01-01`. */
export function misreadByYaml11(text: string): boolean {
  return resolvePlain11(text) !== text || timestampTag.resolve(text, false, timestampTag.tagName) !== NOT_RESOLVED;
}

/** A tag overrules the quotes. Under any but these four, the text is a string. */
export function resolveTagged(text: string, tag: string): ScalarValue {
  return /^(!!|!<tag:yaml\.org,2002:)(int|float|bool|null)>?$/.test(tag) ? resolvePlain(text) : text;
}
