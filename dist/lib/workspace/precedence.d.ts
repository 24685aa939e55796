import { type Context } from './context.js';
import type { Reach } from './graph.js';
/** How close a description stands to a file that it reaches. The lowest rank has the say, and of equals the first. */
export declare function rankOf(root: string, path: string, { request, configs }: Context): Promise<number>;
/** Whether one of `others` has more of a say over a file than `root`, and would format it. */
export declare function isOutranked(root: string, path: string, others: () => Promise<ReadonlyMap<string, Reach>>, context: Context): Promise<boolean>;
