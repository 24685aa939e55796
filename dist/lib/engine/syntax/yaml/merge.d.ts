import type { Anchor } from '../../tree/layout.js';
import type { Mapping, Node } from '../../tree/node.js';
/** Puts the entries that `<<` brings in its place, so that no step needs to know about merging. */
export declare function resolveMerge(node: Mapping): Mapping;
/**
 * Writes `<<` again in place of the entries that it brings, with each base as it now stands at its anchor.
 * If an edit has left no way to say the mapping by merging, its entries are written out.
 */
export declare function restoreMerge(node: Mapping, originals: ReadonlyMap<Anchor, Node>): Mapping;
