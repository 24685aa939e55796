import { type Description } from '../openapi/description.js';
import type { LocationTree } from '../openapi/location-tree.js';
/** At the old location of a key or index, the keys that take its place: none, one or more. */
export type Moves = LocationTree<readonly string[]>;
/** Mends the references in `after`, which still spell the way to their targets as it was in `before`. */
export declare function mendMoves(before: Description, after: Description, moves: Moves): Description;
