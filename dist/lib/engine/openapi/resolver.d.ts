import { type Description } from './description.js';
import { type Location, type Target } from './location.js';
import { type Reference, type Resolved } from './references.js';
import { type Place } from './walk.js';
export declare function locationOf(place: Place): Location;
export declare function below({ file, pointer }: Location, ...keys: readonly string[]): Location;
/** A node, then what its `$ref` leads to, and so on. The last still has a `$ref` if that is broken or circular. */
export type Chain = readonly [Resolved, ...Resolved[]];
/** Finds what references lead to, also by JSON Schema's `$id` and `$anchor`, and through a `$ref` on the way. */
export declare class Resolver {
    private readonly description;
    private readonly known;
    private names;
    constructor(description: Description);
    resolve(reference: Reference): Resolved | undefined;
    /** What the text of a reference leads to, when it is written in the file `from`. */
    lookUp(text: string, from: string): Resolved | undefined;
    /** `passed` holds the references that were followed to get here, which ends a circle. */
    find({ file, pointer, anchor }: Target, passed?: Set<unknown>): Resolved | undefined;
    chain(start: Resolved): Chain;
    /** The names that `#name` can have in a file. */
    anchorsIn(file: string): string[];
    private child;
    private named;
}
/** The one resolver of a description, so that no reference is looked up twice. */
export declare function resolverOf(description: Description): Resolver;
