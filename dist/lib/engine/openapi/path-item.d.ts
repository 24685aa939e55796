import type { Description } from './description.js';
import type { Resolved } from './references.js';
export interface MethodOperation extends Resolved {
    /** In lower case. */
    readonly method: string;
}
/** The operations that are written in a path item, `additionalOperations` included. */
export declare function operationsOf({ file, pointer, node }: Resolved): MethodOperation[];
export interface PathItemParts {
    /** Those that all of its operations share. */
    readonly parameters: readonly Resolved[];
    readonly operations: readonly {
        readonly method: string;
        readonly operation: Resolved;
    }[];
}
/** What a path item holds, both beside and behind its `$ref`. */
export declare function partsOfPathItem(description: Description, item: Resolved): PathItemParts;
