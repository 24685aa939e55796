/** A text that was read. Nodes point back at it, so a message can show where they came from. */
export interface Source {
    /** Absolute with forward slashes, or a URL. */
    readonly path: string;
    /** With `\n` line ends and no byte-order mark. */
    readonly text: string;
    readonly syntax: 'yaml' | 'json';
}
/** Anything with a position: a node, an entry, or a bare offset. What a step made afresh has no source. */
export interface Located {
    readonly source: Source | undefined;
    readonly start: number;
}
export type Severity = 'error' | 'warning' | 'info';
/** A message for the user. It says what is wrong and what to do; `path`, `line` and `column` say where. */
export interface Diagnostic {
    readonly severity: Severity;
    readonly message: string;
    readonly path?: string;
    /** From 1. */
    readonly line?: number;
    /** From 1. */
    readonly column?: number;
    /** The lines around `line`, for a code frame. */
    readonly excerpt?: {
        readonly firstLine: number;
        readonly lines: readonly string[];
    };
}
/** Where a message points: a position in a file, a whole file by its path, or nowhere. */
export type Where = Located | string | undefined;
/** Thrown for what the user can mend. Any other exception is a bug of ours. */
export declare class Failure extends Error {
    readonly diagnostics: readonly Diagnostic[];
    constructor(diagnostics: readonly Diagnostic[]);
}
export declare function fail(message: string, where?: Where): never;
/** The diagnostics of a caught `Failure`. Anything else is thrown on. */
export declare function diagnosticsOf(error: unknown): readonly Diagnostic[];
export declare function hasErrors(diagnostics: readonly Diagnostic[]): boolean;
export declare function diagnostic(severity: Severity, message: string, where?: Where): Diagnostic;
/** The line, from 1, that holds an offset. */
export declare function lineOf(source: Source, offset: number): number;
