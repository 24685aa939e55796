import type { Document } from '../engine/tree/document.js';
import { type DecodedText } from './encoding.js';
import type { FileSource } from './file-source.js';
import type { Request } from './request.js';
/** Reads each file of a run once. A missing file is undefined; an unreadable or malformed one is a `Failure`. */
export declare class Store {
    private readonly files;
    private readonly request;
    private readonly texts;
    private readonly documents;
    private fetched;
    constructor(files: FileSource, request: Request);
    /** `bytes` saves a second read of a file that the caller has just looked into. */
    text(path: string, bytes?: Uint8Array): Promise<DecodedText | undefined>;
    document(path: string, bytes?: Uint8Array): Promise<Document | undefined>;
    private bytes;
}
export declare function cached<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value;
