import type { Diagnostic } from '../engine/diagnostic.js';
/** `file:line:column`, as far as it is known, with the file relative to `cwd`. */
export declare function placeOf({ path, line, column }: Diagnostic, cwd: string): string | undefined;
/** The lines around a diagnostic, numbered, with a caret under its column. */
export declare function codeFrame({ excerpt, line, column }: Diagnostic): string | undefined;
/** A diagnostic as plain text: its place, severity and message, then its code frame. */
export declare function describeDiagnostic(diagnostic: Diagnostic, cwd: string): string;
