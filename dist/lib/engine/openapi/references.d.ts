import type { Node, Scalar } from '../tree/node.js';
import { type Description, type DescriptionFile } from './description.js';
import { type Location, type Target } from './location.js';
import type { Shape } from './types.js';
import { type Place, type Visitor } from './walk.js';
/** A string that points at another node. */
export interface Reference {
    /** `mapping` is a discriminator's, written as a reference; `schemaName` is one written as a bare name. */
    readonly kind: '$ref' | 'mapping' | 'schemaName' | 'operationRef';
    readonly text: string;
    readonly node: Scalar;
    /** The mapping that holds it: the Reference Object, the discriminator or the link. */
    readonly place: Place;
    /** What it should lead to. */
    readonly shape: Shape;
}
/** A node, and where it stands. */
export interface Resolved extends Location {
    readonly node: Node;
}
/** The text of a node's `$ref`. A property that is called `$ref` has a schema for its value, so it gives none. */
export declare function refOf(node: Node | undefined): string | undefined;
/** What a reference names. A bare schema name is looked up in `root`, the description's root file. */
export declare function targetOf({ kind, text, place }: Reference, root: string): Target;
/** Gives every reference of a description to `change`, which may return a new text for it. */
export declare function mapReferences(description: Description, change: (reference: Reference) => string | undefined): Description;
/** The references in and below one node. */
export declare function referencesIn(node: Node, shape: Shape, file: string): Reference[];
/** The references of a whole file. Several stages ask, so the answer is kept for as long as the tree is unchanged. */
export declare function referencesOfFile({ document: { root }, shape }: DescriptionFile, file: string): readonly Reference[];
export declare function referencesOf({ files }: Description): Reference[];
export declare function nodeAt({ files }: Description, { file, pointer, anchor }: Target): Node | undefined;
export declare function referenceVisitor(change: (reference: Reference) => string | undefined): Visitor;
