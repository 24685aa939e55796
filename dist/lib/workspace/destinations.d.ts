import type { Context } from './context.js';
import type { Job } from './jobs.js';
/** Reports and gives the jobs that have nowhere to write, or would write over one another. */
export declare function checkDestinations(jobs: readonly Job[], { request, diagnostics }: Context): Set<Job>;
