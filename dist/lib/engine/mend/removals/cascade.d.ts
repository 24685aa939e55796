import type { Description } from '../../openapi/description.js';
import type { Location } from '../../openapi/location.js';
import { type Reference } from '../../openapi/references.js';
export declare class Cascade {
    readonly locations: Location[];
    /** The schemas that leave, or that lose all their properties at once. */
    readonly schemas: Location[];
    private readonly description;
    /** The references, at what they lead to. */
    private readonly tree;
    private readonly leaving;
    private readonly losses;
    private readonly pending;
    constructor(description: Description);
    remove(location: Location): void;
    removeReference(reference: Reference): void;
    /** Whether a location leaves, itself or with something that holds it. */
    takes({ file, pointer }: Location): boolean;
    private drain;
    private take;
    private withdraw;
}
