import type { FileKind, FileSource } from './file-source.js';
/** The existing path that a missing one is most likely a slip for, in its name or in its folders. */
export declare function lookalike(files: FileSource, path: string, kind?: FileKind): Promise<string | undefined>;
