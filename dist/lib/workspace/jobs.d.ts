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
/** A description that is printed has that one job. */
export declare function jobsOf(description: Description, { settings }: LoadedConfig, context: Context): Promise<Job[]>;
