import type { FormattedFile } from '../engine/format.js';
import type { Context } from './context.js';
import type { Job } from './jobs.js';
import type { Change } from './outcome.js';
import type { Result } from './sources.js';
/** The jobs that derive a file, each on its sources as this run leaves them, which is what the next run will see. */
export declare function onFormattedSources(jobs: readonly Job[], changes: readonly Change[]): Job[];
/** The derived files. One that would land on a source or on another is an error. */
export declare function outputsToWrite(results: readonly Result[], jobs: readonly Job[], { diagnostics }: Context): FormattedFile[];
