import { type Description } from '../openapi/description.js';
import { type Location } from '../openapi/location.js';
import type { StepContext } from '../step.js';
/**
 * Takes out whatever pointed at something that `before` has and `after` lacks: references and what cannot stand
 * without them, `required` entries, discriminator mappings, links and security requirements.
 * A step that also renames must have mended its renames first.
 */
export declare function mendRemovals(before: Description, after: Description, context: StepContext): Description;
/** Removes nodes, with the parents that cannot stand without them and their values in examples, and mends the rest. */
export declare function removeLocations(description: Description, locations: readonly Location[], context: StepContext): Description;
