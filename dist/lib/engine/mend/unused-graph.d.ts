import { type Description } from '../openapi/description.js';
import { type Branch, LocationTree } from '../openapi/location-tree.js';
import type { Component } from './unused-components.js';
/** Something that is needed wherever the location that it is noted at is needed. */
export interface Use {
    readonly target: Part;
    /** The target only gives a name to this location, as `Pet: { $ref: Pet.yaml }` does. */
    readonly isName?: boolean;
}
export type Part = Branch<Use>;
/** What each part of a description needs. */
export declare function useGraph(description: Description, components: readonly Component[]): LocationTree<Use>;
