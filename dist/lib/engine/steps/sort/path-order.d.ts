import type { Mapping } from '../../tree/node.js';
/** Segment by segment, so that `/a/b` comes before `/a-b`. */
export declare function sortPathsByName(paths: Mapping): Mapping;
/** By the first tag. As in openapi-format, a path with none, or behind a `$ref`, goes first. */
export declare function sortPathsByTag(paths: Mapping): Mapping;
