import { type Diagnostic } from '../engine/diagnostic.js';
import { type Description } from '../engine/openapi/description.js';
import { type Context } from './context.js';
export interface Reach {
    /** Undefined when one of its files has an error. */
    readonly description: Description | undefined;
    /** Every file that it refers to, missing ones included. */
    readonly paths: ReadonlySet<string>;
    readonly problems: readonly Diagnostic[];
}
/** The files of a run, joined by their references. A fragment has one shape, however many descriptions share it. */
export declare class Graph {
    private readonly context;
    private readonly nodes;
    /** Each file that was searched for references as a whole, with the shape that it had then. */
    private readonly walked;
    constructor(context: Context);
    /** Whether a root that was added leads to this file. */
    has(path: string): boolean;
    /** Loads a file and all that it reaches. */
    addRoot(root: string): Promise<void>;
    reach(root: string): Reach;
    /** Notes that a part of a file has a shape, and gives the references that have come into view by that. */
    private type;
    private node;
}
