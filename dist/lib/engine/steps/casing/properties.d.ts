import type { Description } from '../../openapi/description.js';
import type { StepContext } from '../../step.js';
import type { CasingSet } from './options.js';
import type { Casings } from './targets.js';
/** Recases the properties of every schema, and each mention of them. */
export declare function recaseProperties(description: Description, casings: Casings, context: StepContext, { propertiesInAllComponents }: CasingSet): Description;
