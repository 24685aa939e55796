import { type Description } from '../../openapi/description.js';
import type { StepContext } from '../../step.js';
import { type Casings } from './targets.js';
/** Recases the keys of components, with the references, discriminators and security requirements that use them. */
export declare function recaseComponents(description: Description, casings: Casings, context: StepContext): Description;
