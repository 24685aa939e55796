import type { Source } from '../diagnostic.js';
import type { CommentLine, Notes } from '../tree/layout.js';
/** Moves through a text, and holds the comments and blank lines that it passes until a node claims them. */
export declare abstract class Cursor {
    protected readonly source: Source;
    protected readonly text: string;
    protected at: number;
    protected lineStart: number;
    /** Where the last indentation that was passed ends. */
    private indentEnd;
    /** Counts what a printer would not write the same way again: trailing space, odd indentation and the like. */
    protected irregularities: number;
    protected beside: string | undefined;
    /** Their offsets count from the left edge. */
    private lines;
    constructor(source: Source);
    /** The end of the comment that starts at `start`, or -1 if none does. */
    protected abstract commentEnd(start: number): number;
    protected get column(): number;
    /** Of the line that was last moved to. */
    protected get indentation(): number;
    protected endOfLine(from: number): number;
    /** Moves to the next token. */
    protected skipSpace(): void;
    /** Moves to the next token, and gives the space before it: `\n` if it starts a line, else the blanks. */
    protected readSpace(): string;
    protected takeBeside(): string | undefined;
    /** All the lines that are held, for an owner at `column`. */
    protected takeLines(column: number): CommentLine[] | undefined;
    /** What stands above the member that starts here. */
    protected takeAbove(): Notes | undefined;
    /** The next comments, as long as they are indented further than `owner`. Their offsets count from `column`. */
    protected takeBelow(owner: number, column: number): CommentLine[] | undefined;
    /** All that lies before the cursor, which is at the root. */
    protected takeHead(): string;
    /** All that follows the root. */
    protected takeTail(): string;
    private take;
}
