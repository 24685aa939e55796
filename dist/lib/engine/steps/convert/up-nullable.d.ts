import type { Place } from '../../openapi/walk.js';
import { type Mapping, type Node } from '../../tree/node.js';
import type { Conversion } from './conversion.js';
/** Since 3.1, null is a type. Every part of a schema must allow it, where 3.0 tools let `nullable` overrule them. */
export declare function nullableAsType(schema: Mapping, place: Place, conversion: Conversion): Mapping;
/** An unquoted `null` among the types is a common slip, and counts. */
export declare function typesOf(schema: Node | undefined): string[];
