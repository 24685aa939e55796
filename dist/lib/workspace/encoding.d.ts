export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';
export interface DecodedText {
    /** A byte-order mark stays, as the first character. */
    readonly text: string;
    readonly encoding: Encoding;
}
export declare function decode(bytes: Uint8Array, path: string): DecodedText;
export declare function encode(text: string, encoding: Encoding): Buffer;
/** The same bytes in pieces, so that a large text is never held twice. Each piece overwrites the one before. */
export declare function encodeInPieces(text: string, encoding: Encoding): Generator<Buffer>;
