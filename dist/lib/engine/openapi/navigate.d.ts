import type { Node } from '../tree/node.js';
import { type Description } from './description.js';
import type { Location } from './location.js';
import { type Resolved } from './references.js';
import { type Place } from './walk.js';
export declare function resolvedRoot(description: Description): Resolved;
export declare function resolvedAt(place: Place): Resolved;
/**
 * Follows a node's `$ref`, and any that it leads to, to the real thing. A node with no `$ref` is the real thing.
 * Undefined when the chain is broken or runs in a circle.
 */
export declare function follow(description: Description, start: Resolved): Resolved | undefined;
/** A member of `parent` that is already at hand. */
export declare function memberOf({ file, pointer }: Location, key: string | number, node: Node): Resolved;
/** What is written under a key. */
export declare function childOf(parent: Resolved | undefined, key: string | number): Resolved | undefined;
/** What is written under each key or index. */
export declare function childrenOf(parent: Resolved | undefined): Resolved[];
export declare function keyOf({ pointer }: Location): string;
/** The real thing under a key. */
export declare function reach(description: Description, parent: Resolved | undefined, key: string): Resolved | undefined;
/** The real things in the mapping or list under a key. */
export declare function reachEach(description: Description, parent: Resolved | undefined, key: string): Resolved[];
