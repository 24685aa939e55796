import type { Description } from '../../openapi/description.js';
import { type Resolved } from '../../openapi/references.js';
import type { Place } from '../../openapi/walk.js';
import { type Mapping } from '../../tree/node.js';
import type { Recase } from './casings.js';
export declare class Discriminators {
    private readonly schemas;
    private readonly recase;
    /** Each component by the schema that is written under its name, and by the one behind its `$ref`. */
    private readonly named;
    /** For each schema with a discriminator, the components that take it in through `allOf`. */
    private readonly heirs;
    private readonly sent;
    constructor(description: Description, components: readonly Resolved[], recase: Recase);
    /** Whether a component has a discriminator, or inherits one. */
    sendsNameOf({ node }: Resolved): boolean;
    /** Spells out the implicit mappings to schemas that get a new name. The references in them are the old ones. */
    withExplicitMapping(schema: Mapping, place: Place): Mapping;
    private subtypesOf;
    private noteAncestors;
}
