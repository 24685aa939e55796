import { boolYaml11Tag, floatYaml11Tag, intYaml11Tag, NOT_RESOLVED, timestampTag } from 'js-yaml';
const WORDS = new Map([
    ...['', '~', 'null', 'Null', 'NULL'].map((word) => [word, null]),
    ...['true', 'True', 'TRUE'].map((word) => [word, true]),
    ...['false', 'False', 'FALSE'].map((word) => [word, false]),
    ...['.nan', '.NaN', '.NAN'].map((word) => [word, Number.NaN]),
    ...['.inf', '.Inf', '.INF'].flatMap((word) => [
        [word, Infinity],
        [`+${word}`, Infinity],
        [`-${word}`, -Infinity],
    ]),
]);
const NUMBER = /^(?:[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/;
const NINE = 57;
/** What unquoted text means in YAML 1.2. A number too large for a double is a number still: its digits are kept. */
export function resolvePlain(text) {
    const word = text.length <= 5 ? WORDS.get(text) : undefined;
    if (word !== undefined)
        return word;
    return text.charCodeAt(0) <= NINE && NUMBER.test(text) ? Number(text) : text;
}
/** What unquoted text means in a file that declares `%YAML 1.1`. A date stays text, as it does in JSON. */
export function resolvePlain11(text) {
    for (const tag of [boolYaml11Tag, intYaml11Tag, floatYaml11Tag]) {
        const value = tag.resolve(text, false, tag.tagName);
        if (value !== NOT_RESOLVED)
            return value;
    }
    return resolvePlain(text);
}
/** Whether a YAML 1.1 reader takes unquoted text for something else: `no`, `12:30`, `2024-01-01`. */
export function misreadByYaml11(text) {
    return resolvePlain11(text) !== text || timestampTag.resolve(text, false, timestampTag.tagName) !== NOT_RESOLVED;
}
/** A tag overrules the quotes. Under any but these four, the text is a string. */
export function resolveTagged(text, tag) {
    return /^(!!|!<tag:yaml\.org,2002:)(int|float|bool|null)>?$/.test(tag) ? resolvePlain(text) : text;
}
