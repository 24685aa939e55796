import { type Description } from '../../openapi/description.js';
import type { Location } from '../../openapi/location.js';
import type { Entry } from '../../tree/node.js';
import type { FilterSet } from './options.js';
export interface Parts {
    readonly found: readonly Location[];
    /** The first use of each flag that removes an object although it is false. */
    readonly falseFlags: readonly Entry[];
}
export declare function hiddenParts(description: Description, set: FilterSet): Parts;
