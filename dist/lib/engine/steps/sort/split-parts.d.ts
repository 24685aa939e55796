import { type Description } from '../../openapi/description.js';
import type { Place } from '../../openapi/walk.js';
/**
 * The components that a split has moved to files, by file, each with its place in the root. They were sorted in that
 * place, and must be again, or a tree that was just split would show drift.
 */
export declare function splitParts(description: Description): ReadonlyMap<string, Place>;
