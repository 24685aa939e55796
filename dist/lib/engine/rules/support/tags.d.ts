import { type Mapping } from '../../tree/node.js';
/** An operation with one tag, in the style of the list that it had. A `$ref` to an operation stays as it is. */
export declare function withOnlyTag(operation: Mapping, tag: string): Mapping;
