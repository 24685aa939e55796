import { type Description } from '../openapi/description.js';
import type { Resolved } from '../openapi/references.js';
import type { Entry } from '../tree/node.js';
export interface Component extends Resolved {
    /** As OpenAPI 3 calls it, so Swagger's `definitions` are `schemas`. */
    readonly section: string;
    readonly name: string;
    readonly entry: Entry;
}
export declare function sectionName(key: string): string;
/** The components that the root file declares, also where a whole section stands in another file. */
export declare function componentsOf(description: Description): Component[];
