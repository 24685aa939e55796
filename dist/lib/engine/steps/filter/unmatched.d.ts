import { type Endpoint } from './criteria.js';
import type { FilterSet } from './options.js';
/** A message for each name that matches no operation, since a misspelt one hides nothing. */
export declare function unmatchedNames(set: FilterSet, endpoints: readonly Endpoint[]): string[];
