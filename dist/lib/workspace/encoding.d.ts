export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';
export interface DecodedText {
    /** A byte-order mark stays, as the first character. */
    readonly text: string;
    readonly encoding: Encoding;
}
export declare function decode(bytes: Uint8Array, path: string): DecodedText;
export declare function encode(text: string, encoding: Encoding): Buffer;
