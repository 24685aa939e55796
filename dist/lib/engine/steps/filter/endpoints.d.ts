import { type Description } from '../../openapi/description.js';
import { type Resolved } from '../../openapi/references.js';
import { type Chain } from '../../openapi/resolver.js';
import type { Endpoint } from './criteria.js';
import type { FlagFinder } from './flags.js';
export interface Selection {
    readonly endpoints: readonly Endpoint[];
    readonly kept: readonly Endpoint[];
    /** Operations and path items. */
    readonly hidden: readonly Resolved[];
    /** References that must become copies first, as they lead to something that only some of its users keep. */
    readonly entangled: readonly Chain[];
}
export declare function selectEndpoints(description: Description, hides: (endpoint: Endpoint) => boolean, findFlag: FlagFinder | undefined): Selection;
