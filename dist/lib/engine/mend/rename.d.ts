import { type Where } from '../diagnostic.js';
import type { Description } from '../openapi/description.js';
import type { Location } from '../openapi/location.js';
export interface Rename {
    /** Ends in the old key. Every key on the way to it is an old one too. */
    readonly at: Location;
    readonly to: string;
}
/** Renames keys of mappings, all at once, and mends each reference that leads to or through one of them. */
export declare function renameKeys(description: Description, renames: readonly Rename[]): Description;
export declare function failOnCollision(first: string, second: string, name: string, where: Where): never;
