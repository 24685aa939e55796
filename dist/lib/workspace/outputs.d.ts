import type { FormattedFile } from '../engine/format.js';
import { type Context } from './context.js';
import type { Job } from './jobs.js';
import type { Change } from './outcome.js';
import type { Selection } from './select.js';
import type { Result } from './sources.js';
/**
 * Does the jobs that derive a file, each on its sources as this run leaves them, which is what the next run will see.
 * So one that reads the output of another waits for it.
 */
export declare function deriveAll(jobs: readonly Job[], changes: readonly Change[], perform: (job: Job) => Result): Result[];
/** The derived files. One that would land on a source, a config or another, be it through a link, is an error. */
export declare function outputsToWrite(results: readonly Result[], jobs: readonly Job[], { request, configs, diagnostics }: Context): Promise<FormattedFile[]>;
/**
 * A config whose `output` is its own source says "in place". Once a second description turns up, a search takes
 * that for the source, and the first would be lost. An output that has another title and no path in common is no copy.
 */
export declare function checkGuessedSources(results: readonly Result[], { named }: Selection, { request, store, diagnostics }: Context): Promise<void>;
