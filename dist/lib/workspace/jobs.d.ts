import { type Settings } from '../config/settings.js';
import { type Description } from '../engine/openapi/description.js';
import type { Output } from '../engine/options.js';
import type { LoadedConfig } from './configs.js';
import type { Context } from './context.js';
/** One trip of a description through the pipeline. */
export interface Job {
    readonly description: Description;
    readonly settings: Settings;
    /** Undefined for "in place". */
    readonly output: Output | undefined;
}
/** What a config asks for one description: its own result, and one for each target that takes it. */
export declare function jobsOf(description: Description, { settings }: LoadedConfig, { request }: Context): Job[];
/** Reports the jobs that have nowhere to write, or would write over one another or over a source. */
export declare function checkDestinations(jobs: readonly Job[], { request, diagnostics }: Context): void;
