import type { Place } from '../../openapi/walk.js';
import { type Mapping } from '../../tree/node.js';
import type { Conversion } from './conversion.js';
export declare function olderSchema(schema: Mapping, place: Place, conversion: Conversion): Mapping;
