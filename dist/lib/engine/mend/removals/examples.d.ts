import { type Description } from '../../openapi/description.js';
import { type Location } from '../../openapi/location.js';
import type { Cascade } from './cascade.js';
/**
 * The data that would give away what is leaving: the values of properties, and each value that a discriminator says
 * is of a subtype. An example that several schemas share keeps what any of them still declares.
 */
export declare function strandedValues(description: Description, cascade: Cascade): Location[];
