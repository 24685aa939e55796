import { type Node } from '../../tree/node.js';
import { Draft, type Key } from './draft.js';
/** Two mappings as one. Where they differ, `update` wins. */
export declare function merged(base: Node, update: Node): Node;
/** Merges a mapping into a mapping, or appends a value or a list of them to a list. */
export declare function mergeInto(target: Draft, update: Node): void;
/** Collections of one kind are merged, and anything else is replaced. An equal scalar stays as it was written. */
export declare function mergeMember(parent: Draft, key: Key, update: Node): void;
