import type { Description } from '../../openapi/description.js';
import type { Location } from '../../openapi/location.js';
import type { Place } from '../../openapi/walk.js';
import { type Mapping, type Node } from '../../tree/node.js';
/** Takes the names of properties that have gone out of the places that list them. */
export declare class LostProperties {
    /** What has no meaning without such a property. References may lead to it, so it is for the caller to remove. */
    readonly moot: Location[];
    private readonly before;
    private readonly after;
    private readonly back;
    constructor(before: Description, after: Description);
    mendSchema(schema: Mapping, place: Place): Node;
    mendMediaType(mediaType: Mapping, place: Place): Node;
    /** An empty alternative matches every value, which defeats the others. */
    private noteLoosened;
    private isGone;
}
