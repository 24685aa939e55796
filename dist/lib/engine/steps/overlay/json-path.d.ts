import type { Node } from '../../tree/node.js';
import type { Draft, Key } from './draft.js';
export interface JsonPath {
    readonly text: string;
    readonly node: Node;
    /** The keys that lead to each match, once each. */
    select(root: Draft): Key[][];
}
/** Compiles the JSONPath that a node holds. */
export declare function jsonPath(node: Node): JsonPath;
