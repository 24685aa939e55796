// Overlays that were written for other tools often use JSONPath from before RFC 9535. This respells the common forms.
const STRING = String.raw `'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"`;
const QUERY = String.raw `[@$](?:[^\s()=!<>&|,[\]]|\[(?:${STRING}|[^\]'"])*\])*`;
const NAME = String.raw `[\w$/{}:+\u0080-\uffff-]+`;
/** The filter function that stands for `=~`. The standard's `search` has no flags, anchors or `\d`. */
export const REGEX_FUNCTION = 'regex';
const SET_OPERATORS = {
    in: (query, values) => `(${equalsAny(query, values)})`,
    nin: (query, values) => `!(${equalsAny(query, values)})`,
    anyof: (query, values) => `${query}[?${equalsAny('@', values)}]`,
    noneof: (query, values) => `!${query}[?${equalsAny('@', values)}]`,
};
const RESPELLINGS = [
    // @.name =~ /^x/i
    [
        String.raw `(${QUERY})\s*=~\s*/((?:\\.|[^/\\])*)/([imsu]*)`,
        (query, source, flags) => `${REGEX_FUNCTION}(${query}, ${JSON.stringify(source)}, "${flags}")`,
    ],
    // @.in in ['path', 'query']
    [
        String.raw `(${QUERY})\s+(${Object.keys(SET_OPERATORS).join('|')})\s*\[((?:${STRING}|[^\]'"])+)\]`,
        (query, operator, list) => SET_OPERATORS[operator]?.(query, list.match(new RegExp(String.raw `${STRING}|[^\s,]+`, 'g')) ?? []) ?? '',
    ],
    // === and !==
    ['([=!]=)=', (operator) => operator],
    // [get,post]
    [
        String.raw `\[(\s*[a-zA-Z_/][\w/{}-]*(?:\s*,\s*${NAME})*\s*)\]`,
        (names) => JSON.stringify(names.split(',').map((name) => name.trim())),
    ],
    // .paths./pets, .200 and .$ref, but not the fraction of a number
    [String.raw `(?<![\s=<>(,]-?\d+)(\.\.?)(${NAME})`, (dots, name) => `${dots === '..' ? dots : ''}['${name}']`],
    // .['/pets']
    [String.raw `(?<!\.)\.(\[)`, (bracket) => bracket],
];
export function toStandardPath(path) {
    return RESPELLINGS.reduce((text, [pattern, respell]) => text.replace(new RegExp(`(${STRING})|${pattern}`, 'g'), (_, quoted, ...groups) => quoted ?? respell(...groups)), path);
}
function equalsAny(query, values) {
    return values.map((value) => `${query} == ${value}`).join(' || ');
}
