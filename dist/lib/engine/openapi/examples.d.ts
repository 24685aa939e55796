import type { Node } from '../tree/node.js';
import type { Resolved } from './references.js';
import { type Family, type Schemas } from './schemas.js';
import type { Place } from './walk.js';
/** Is given each mapping in the data, at any depth, with what the schemas say of it. */
type Inspect = (value: Resolved, families: readonly Family[]) => void;
export declare class Examples {
    private readonly schemas;
    private readonly inspect;
    constructor(schemas: Schemas, inspect: Inspect);
    /** Follows the data that the object at a place holds. */
    at(place: Place): void;
    follow(value: Resolved | undefined, schemas: readonly Resolved[]): void;
    private inSchema;
    /** The examples of a media type, parameter or header. */
    private beside;
    /** Swagger 2.0 lists bare values, by media type. */
    private inSwaggerResponse;
}
/** Most schemas have no such data, or only scalars, which have no keys. */
export declare function hasValues(node: Node): boolean;
export {};
