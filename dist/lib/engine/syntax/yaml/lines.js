// The later lines of a scalar. Moving them all by the same amount keeps its value.
/** Moves the lines after the first from one indentation to another. Blank lines stay empty. */
export function shiftLines(text, from, to) {
    if (from === to)
        return text;
    const indentation = ' '.repeat(to);
    const shift = (line) => {
        const rest = from < 0 ? '' : line.slice(from);
        return rest && indentation + rest;
    };
    const [first, ...later] = text.split('\n');
    return [first, ...later.map(shift)].join('\n');
}
/** The least indentation among the later lines of a plain or quoted scalar. */
export function leastIndentation(text) {
    let least = Infinity;
    for (const line of text.split('\n').slice(1)) {
        if (/[^ \t]/.test(line))
            least = Math.min(least, line.search(/[^ ]/));
    }
    return least;
}
/** However deep a text stands, a line of it may have this many characters. */
const LEAST_ROOM = 20;
/** Breaks a one-line plain or quoted scalar at single spaces, which is where a reader joins lines again. */
export function fold(text, owner, firstColumn, margin, width) {
    const room = Math.max(LEAST_ROOM, width - margin);
    // openapi-format does not count the key's indentation, and what it has left on one line must stay there.
    if (text.length <= Math.max(room + 1, width - (firstColumn - owner)))
        return text;
    const [first = '', ...words] = text.split(/(?<=[^\s\\]) (?=\S)/);
    let folded = first;
    let left = width - firstColumn - first.length;
    for (const word of words) {
        const fits = word.length < left;
        folded += fits ? ` ${word}` : `\n${' '.repeat(margin)}${word}`;
        left = (fits ? left - 1 : room) - word.length;
    }
    return folded;
}
