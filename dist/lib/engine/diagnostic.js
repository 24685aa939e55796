/** Thrown for what the user can mend. Any other exception is a bug of ours. */
export class Failure extends Error {
    diagnostics;
    constructor(diagnostics) {
        super(diagnostics.map(({ message }) => message).join('\n'));
        this.name = 'Failure';
        this.diagnostics = diagnostics;
    }
}
export function fail(message, where) {
    throw new Failure([diagnostic('error', message, where)]);
}
/** The diagnostics of a caught `Failure`. Anything else is thrown on. */
export function diagnosticsOf(error) {
    if (error instanceof Failure)
        return error.diagnostics;
    throw error;
}
export function hasErrors(diagnostics) {
    return diagnostics.some(({ severity }) => severity === 'error');
}
export function diagnostic(severity, message, where) {
    if (typeof where === 'string')
        return { severity, message, path: where };
    if (!where?.source)
        return { severity, message };
    const { source, start } = where;
    const starts = lineStarts(source);
    const line = lineOf(source, start);
    const firstLine = Math.max(1, line - 2);
    const lines = starts
        .slice(firstLine - 1, line + 1)
        .map((from, index) => source.text.slice(from, (starts[firstLine + index] ?? source.text.length + 1) - 1));
    const column = start - (starts[line - 1] ?? 0) + 1;
    return { severity, message, path: source.path, line, column, excerpt: { firstLine, lines } };
}
/** The line, from 1, that holds an offset. */
export function lineOf(source, offset) {
    const starts = lineStarts(source);
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
        const middle = (low + high) >> 1;
        if ((starts[middle] ?? 0) <= offset)
            low = middle;
        else
            high = middle;
    }
    return low + 1;
}
const lineStartsBySource = new WeakMap();
function lineStarts(source) {
    let starts = lineStartsBySource.get(source);
    if (!starts) {
        starts = [0];
        for (let at = source.text.indexOf('\n'); at !== -1; at = source.text.indexOf('\n', at + 1))
            starts.push(at + 1);
        lineStartsBySource.set(source, starts);
    }
    return starts;
}
