import type { Description } from '../../openapi/description.js';
import { type Resolved } from '../../openapi/references.js';
/** Tells whether a schema is in such a component. One that shares names with schemas outside it is not spared. */
export declare function sparedSchemas(description: Description): (schema: Resolved) => boolean;
