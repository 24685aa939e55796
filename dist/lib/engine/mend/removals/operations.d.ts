import type { Description } from '../../openapi/description.js';
import type { Place } from '../../openapi/walk.js';
import type { StepContext } from '../../step.js';
import { type Mapping } from '../../tree/node.js';
/** Sees to the parts that an operation must have. */
export declare class Operations {
    private readonly before;
    private readonly after;
    private readonly back;
    private readonly context;
    constructor(before: Description, after: Description, context: StepContext);
    /** One that has lost all its responses gets one that says nothing. */
    mend(operation: Mapping, place: Place): Mapping;
    /** The path cannot do without its `{name}`, so all that can be done for a lost one is to say so. */
    checkPathParameters(owner: Mapping, place: Place): void;
}
