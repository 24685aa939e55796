import type { Description } from '../../openapi/description.js';
import { type Resolved } from '../../openapi/references.js';
import { Resolver } from '../../openapi/resolver.js';
/** A node, and how it was reached. */
export interface Spot extends Resolved {
    readonly description: Description;
    readonly resolver: Resolver;
    /** The targets of the references that were followed on the way. */
    readonly via: readonly Resolved[];
}
export declare function rootSpot(description: Description): Spot;
/** A node, then what its `$ref` leads to, and so on. */
export declare function layers(start: Spot | undefined): Spot[];
/** The end of a chain of references. Undefined when it is broken. */
export declare function real(spot: Spot | undefined): Spot | undefined;
/** What some keys lead to, be each beside or behind a `$ref`. */
export declare function member(start: Spot | undefined, ...keys: readonly (string | number)[]): Spot | undefined;
/** The members of a mapping or list, be they beside or behind a `$ref`. */
export declare function members(parent: Spot | undefined): Spot[];
/** The first part on the way to a spot that something else uses too, as a reference. A change would reach both. */
export declare function sharedPart({ description, resolver, via }: Spot): string | undefined;
