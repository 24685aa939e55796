import { type Diagnostic } from '../engine/diagnostic.js';
import type { TypeName } from '../engine/openapi/types.js';
import { type PipelineEntry } from './options.js';
export interface ApplyOptions {
    /** The object type of the data. By default `Root`, a whole description. */
    readonly type?: TypeName;
}
export interface ApplyResult {
    /** A new value. Undefined after an error. */
    readonly data: unknown;
    readonly diagnostics: readonly Diagnostic[];
}
/** Runs a chain of rules, and nothing else, on a parsed description. The one given is left unchanged. */
export declare function applyRules(data: unknown, pipeline: readonly PipelineEntry[], { type }?: ApplyOptions): ApplyResult;
