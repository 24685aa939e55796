import type { Description } from '../../openapi/description.js';
import type { Place } from '../../openapi/walk.js';
import { type Mapping, type Node } from '../../tree/node.js';
/** Takes the names of properties that have gone out of the places that list them. */
export declare class PropertyNames {
    private readonly before;
    private readonly after;
    private readonly back;
    constructor(before: Description, after: Description);
    mendSchema(schema: Mapping, place: Place): Node;
    mendMediaType(mediaType: Mapping, place: Place): Node;
    private isGone;
}
