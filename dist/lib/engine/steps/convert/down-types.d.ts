import type { Place } from '../../openapi/walk.js';
import { type Mapping, type Node } from '../../tree/node.js';
import type { Conversion } from './conversion.js';
export declare function olderTypes(schema: Mapping, place: Place, conversion: Conversion): Mapping;
/** Adds a schema that must hold too. It goes last, so the others keep their indexes. */
export declare function withMember(schema: Mapping, from: string, member: Node): Mapping;
