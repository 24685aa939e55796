import { type Description } from '../../openapi/description.js';
import { type Target } from '../../openapi/location.js';
import { type Reference, type Resolved } from '../../openapi/references.js';
import type { Resolver } from '../../openapi/resolver.js';
import type { Shape } from '../../openapi/types.js';
import { type Home, type Homes } from './homes.js';
/** A reference in a part that is bundled. */
export interface Use {
    readonly reference: Reference;
    /** The keys from the part to the mapping that holds the reference. */
    readonly within: readonly string[];
    /** Where that mapping is in the bundle. */
    readonly at: readonly string[];
    /** What its text names, as a file and a pointer. */
    readonly named: Target;
    readonly target: Resolved | undefined;
    /** What the target is. */
    readonly shape: Shape;
    readonly hasSiblings: boolean;
}
export declare function rootHome(description: Description): Home;
/** The references of a part, less those of the root file to itself, which stay as they are. */
export declare function usesIn({ source, shape, at }: Home, description: Description, resolver: Resolver): Use[];
/**
 * Before anything is named, notes the places that the root itself gives to other files: the components that it lists
 * by a reference, and all that is written in place, such as path items. Nearer references come first.
 */
export declare function survey(description: Description, resolver: Resolver, homes: Homes): void;
