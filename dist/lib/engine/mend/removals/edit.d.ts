import { type Description } from '../../openapi/description.js';
import type { Location } from '../../openapi/location.js';
/** Removes many nodes in one pass, and each list or map of names that this empties. A file's root stays. */
export declare function removeAt(description: Description, locations: Iterable<Location>): Description;
