import { type Diagnostic } from '../engine/diagnostic.js';
import type { Request } from './request.js';
/** The files below a folder that git would not ignore, in order. What cannot be read goes to `warnings`. */
export declare function filesBelow(top: string, request: Request, warnings: Diagnostic[]): Promise<string[]>;
/** A file that a search merely comes across must not fail the run. */
export declare function withWarning<Result>(work: Promise<Result>, warnings: Diagnostic[]): Promise<Result | undefined>;
