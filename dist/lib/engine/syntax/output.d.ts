import type { Located, Source } from '../diagnostic.js';
/**
 * Collects printed text. Formatting mostly moves lines, so most pieces continue what the source has anyway.
 * Those are kept as one range of it, which spares a large file millions of small strings.
 */
export declare class Output {
    private readonly pieces;
    private source;
    private sourceText;
    private from;
    private to;
    /** A hint that the next pieces may be those at this place. It never changes the result. */
    follow({ source, start }: Located): void;
    copy(source: Source, start: number, end: number): void;
    write(piece: string): void;
    text(): string;
    private continuesRange;
    private endRange;
}
