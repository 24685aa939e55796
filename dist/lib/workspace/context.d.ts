import { type Diagnostic } from '../engine/diagnostic.js';
import { Configs } from './configs.js';
import { Ignores } from './ignores.js';
import type { Request } from './request.js';
import { Store } from './store.js';
/** What the stages of one run share. */
export interface Context {
    readonly request: Request;
    readonly store: Store;
    readonly configs: Configs;
    readonly ignores: Ignores;
    readonly diagnostics: Diagnostic[];
}
export declare function newContext(request: Request): Context;
/** Notes a failure and goes on, so that one run reports the errors of all files. */
export declare function noting<Result>(diagnostics: Diagnostic[], work: () => Promise<Result>): Promise<Result | undefined>;
