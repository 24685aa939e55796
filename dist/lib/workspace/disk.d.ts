import type { FileSource } from './file-source.js';
import type { Request } from './request.js';
export declare const disk: FileSource;
/** The nearest folder at or above `folder` that holds `.git`. */
export declare function repositoryRoot(folder: string): string | undefined;
/** What a file system error means, without the call and the path that Node adds. */
export declare function causeOf(error: unknown): string;
/** Undefined when the path is not there. Any other fault is a `Failure`. */
export declare function attempt<Result>(path: string, call: () => Result): Result | undefined;
/** The part of a request that says "on the disk, from this folder". Outside a repository, the root is the disk's. */
export declare function diskRequest(cwd: string): Pick<Request, 'files' | 'cwd' | 'root'>;
