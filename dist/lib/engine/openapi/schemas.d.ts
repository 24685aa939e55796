import type { Entry, Node } from '../tree/node.js';
import type { Description } from './description.js';
import { type Resolved } from './references.js';
/** All that a schema says of one value, with what it takes in through `$ref`, `allOf`, `oneOf` and the like. */
export interface Family {
    /** The first member that names a property. */
    readonly home: Resolved | undefined;
    /** The schemas of each named property. A name that is only required has none. */
    readonly properties: ReadonlyMap<string, readonly Resolved[]>;
    readonly patterns: readonly {
        readonly pattern: RegExp;
        readonly schema: Resolved;
    }[];
    /** The schemas of the keys that are neither named nor matched. */
    readonly others: readonly Resolved[];
    readonly items: readonly Resolved[];
    readonly tuples: readonly (readonly Resolved[])[];
    readonly discriminators: readonly Resolved[];
    /** Whether a `$ref` in it leads to something that was not read. */
    readonly isPartial: boolean;
}
/** Under these keys a schema speaks of the same value as the one that holds it. */
export declare const SAME_VALUE_KEYS: ReadonlySet<string>;
export declare class Schemas {
    readonly description: Description;
    private readonly resolver;
    private references;
    private readonly families;
    private readonly branchTargets;
    constructor(description: Description);
    familyOf(schema: Resolved): Family;
    /** A schema and all that must hold together with it. With `withBranches`, also all that may. */
    closure(schema: Resolved, withBranches: boolean): Resolved[];
    /** The entries of a schema's `properties`, which may stand behind a `$ref`. */
    declaredBy(schema: Resolved): readonly Entry[];
    /** The families that speak of `value`, with the subtypes that its discriminating properties choose. */
    familiesFor(schemas: readonly Resolved[], value?: Node): Family[];
    /** The schemas of the content of a request body, response or parameter. Swagger 2.0 has one, directly. */
    ofContent(holder: Resolved | undefined): Resolved[];
    /** The schemas of what an operation takes as its body. */
    ofRequest(operation: Resolved, parameters: readonly Resolved[]): Resolved[];
    /** What a discriminator's mapping means by a value: a reference, or the name of a schema. */
    mapped(text: string, file: string): Resolved | undefined;
    target({ node, file }: Resolved): Resolved | undefined;
    private branchTargetsOf;
    /** The schema that a discriminator chooses for a value. */
    subtype({ node, file }: Resolved, value: Node | undefined): Resolved | undefined;
    private merge;
}
export declare function branchesOf(schema: Resolved): Resolved[];
export declare function schemasOfKey(families: readonly Family[], key: string): Resolved[];
export declare function schemasOfItem(families: readonly Family[], index: number): Resolved[];
/** The names in `required` and `dependentRequired`. */
export declare function requiredNames(schema: Node): string[];
