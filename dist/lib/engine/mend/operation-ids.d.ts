import { type Description } from '../openapi/description.js';
import type { Place } from '../openapi/walk.js';
/**
 * Gives each operation the id that `idFor` returns, or leaves it be for undefined. Links follow.
 * Two ids that were different may not become the same.
 */
export declare function renameOperationIds(description: Description, idFor: (id: string | undefined, place: Place) => string | undefined): Description;
