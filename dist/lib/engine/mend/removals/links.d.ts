import { type Description } from '../../openapi/description.js';
import type { Location } from '../../openapi/location.js';
import type { Place } from '../../openapi/walk.js';
import type { Cascade } from './cascade.js';
/** The links whose `operationId` names an operation that has gone, or is about to. */
export declare function strandedLinks(before: Description, current: Description, cascade: Cascade): Location[];
/** Tells which of the values that a link passes are for a parameter that its operation has lost. */
export declare function strandedArguments(before: Description, after: Description): (link: Place) => Location[];
