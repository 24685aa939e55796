import { Tally } from './tally.js';
const LINE_END = /\r\n?|\n/g;
/** Readers and printers know only `\n`. This gives them that, and a way back to the file's own line ends. */
export function unifyLineEnds(original) {
    if (!original.includes('\r'))
        return { text: original };
    const text = original.replace(LINE_END, '\n');
    const ends = original.match(LINE_END) ?? [];
    const tally = new Tally();
    for (const end of ends)
        tally.add(end);
    const usual = tally.winner() ?? '\n';
    if (ends.every((end) => end === usual))
        return { text, restoreLineEnds: (printed) => printed.replaceAll('\n', usual) };
    return { text, restoreLineEnds: (printed) => restoreMixed(printed, text.split('\n'), ends, usual) };
}
/** Each line takes its own end with it, wherever it has moved. A new line gets the usual one. */
function restoreMixed(printed, lines, ends, usual) {
    const endsByLine = new Map();
    for (let index = ends.length - 1; index >= 0; index--) {
        const line = lines[index]?.trim() ?? '';
        const stack = endsByLine.get(line) ?? [];
        endsByLine.set(line, stack);
        stack.push(ends[index] ?? usual);
    }
    let previous = '';
    const restored = printed.split('\n').map((line, index, all) => {
        if (index === all.length - 1)
            return line;
        const end = endsByLine.get(line.trim())?.pop() ?? usual;
        // A lone CR and the LF of a blank line after it would read as one line end.
        previous = previous === '\r' && line === '' && end === '\n' ? '\r' : end;
        return line + previous;
    });
    return restored.join('');
}
