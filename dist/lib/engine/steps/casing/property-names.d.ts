import type { Resolved } from '../../openapi/references.js';
import { type Family, type Schemas } from '../../openapi/schemas.js';
import type { Node } from '../../tree/node.js';
import type { Recase } from './casings.js';
export declare const KEYED_BY_PROPERTY: string[];
/** Whether a schema may speak of properties by name. Most do not. */
export declare function namesProperties(schema: Node): boolean;
/** Tells the names of properties, which get the casing, from the keys of free-form maps, which stay. */
export declare class PropertyNames {
    readonly schemas: Schemas;
    private readonly recase;
    private readonly isSpared;
    private readonly declared;
    /** Names that are only ever required, by a map or by a schema whose properties were not read. */
    private readonly fixed;
    constructor(schemas: Schemas, recase: Recase, isSpared: (schema: Resolved) => boolean);
    /** The new spelling of a name that a schema gives. */
    of(name: string): string;
    /** The new spelling of a key in a value. */
    ofKey(families: readonly Family[], key: string): string;
    /** The new spelling of a pointer into a value. With no schemas to go by, any property's name counts. */
    ofPointer(schemas: readonly Resolved[], pointer: readonly string[]): string[];
    private noteFixed;
    /** Two properties of one value may be declared apart, as in the members of an `allOf`. */
    private refuseCollisions;
}
