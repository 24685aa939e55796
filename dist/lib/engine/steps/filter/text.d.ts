import type { Mapping } from '../../tree/node.js';
import type { FilterSet } from './options.js';
type Replacements = NonNullable<FilterSet['textReplace']>;
/** Replaces text in an object's own fields, and drops the comment lines of its description. */
export declare function rewriteTexts(owner: Mapping, replacements: Replacements): Mapping;
export {};
