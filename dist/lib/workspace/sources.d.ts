import type { FormattedFile } from '../engine/format.js';
import { type Context } from './context.js';
import type { Graph } from './graph.js';
import type { Job } from './jobs.js';
import { type Selection } from './select.js';
export interface Result {
    readonly job: Job;
    readonly files: readonly FormattedFile[];
}
/** One version of each file that the run formats in place. */
export declare function sourcesToWrite(results: readonly Result[], selection: Selection, graph: Graph, context: Context): Promise<FormattedFile[]>;
