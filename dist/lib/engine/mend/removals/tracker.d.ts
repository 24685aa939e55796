import type { Description } from '../../openapi/description.js';
import type { Location } from '../../openapi/location.js';
/** Finds a location of one version of a description in another, where the items of a list may have shifted. */
export declare class Tracker {
    private readonly from;
    private readonly to;
    private readonly alignments;
    constructor(from: Description, to: Description);
    /** Undefined when the other version lacks it. */
    track({ file, pointer }: Location): Location | undefined;
    private align;
}
