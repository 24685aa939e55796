/** Moves the lines after the first from one indentation to another. Blank lines stay empty. */
export declare function shiftLines(text: string, from: number, to: number): string;
/** The least indentation among the later lines of a plain or quoted scalar. */
export declare function leastIndentation(text: string): number;
/** Breaks a one-line plain or quoted scalar at single spaces, which is where a reader joins lines again. */
export declare function fold(text: string, owner: number, firstColumn: number, margin: number, width: number): string;
