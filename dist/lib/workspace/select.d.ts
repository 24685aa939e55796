import { type Context } from './context.js';
import type { Graph } from './graph.js';
/** The descriptions that a request covers. */
export interface Selection {
    readonly roots: readonly string[];
    /** Those of `roots` that are there only to lead to a named fragment or output. */
    readonly guides: ReadonlySet<string>;
    readonly named: ReadonlySet<string>;
}
/** Finds the roots that a request covers, and loads them into `graph`. */
export declare function select(context: Context, graph: Graph): Promise<Selection>;
/** Every description of the repository, loaded. Their faults are no concern of a run that was not asked for them. */
export declare function allDescriptions(context: Context, graph: Graph): Promise<string[]>;
