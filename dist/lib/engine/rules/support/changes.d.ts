import type { Rename } from '../../mend/rename.js';
import { type Description } from '../../openapi/description.js';
import { type Location } from '../../openapi/location.js';
import { type Resolved } from '../../openapi/references.js';
import type { Shape } from '../../openapi/types.js';
import type { Node } from '../../tree/node.js';
export declare function changeAt(description: Description, at: Location, change: (node: Node) => Node | undefined): Description;
export interface Change {
    readonly at: Location;
    /** Returns undefined to remove the node. */
    change(node: Node): Node | undefined;
}
/** Makes many changes in one pass. Each location is as it was before them all. */
export declare function changeEach(description: Description, changes: readonly Change[]): Description;
/** Removes each key for the sibling `to` that stands in for it, and points the references through it there. */
export declare function foldKeys(description: Description, folds: readonly Rename[]): Description;
/** A node as it has to be written in the file `to`, for its references to keep their targets. */
export declare function movedTo(to: string, { node, file }: Resolved, shape: Shape): Node;
