import type { Description } from '../../openapi/description.js';
import type { Resolved } from '../../openapi/references.js';
import { type Casings } from './targets.js';
/** Recases the names of parameters, with the path templates, links and callbacks that use them. */
export declare function recaseParameters(description: Description, casings: Casings): Description;
/** The key of a path item, once its parameters have their casing. */
export declare function recasedPath(description: Description, item: Resolved, casings: Casings): string;
