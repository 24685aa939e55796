import type { CommentLine } from '../../tree/layout.js';
import { type Node } from '../../tree/node.js';
import type { Home } from './homes.js';
export interface Edit {
    readonly within: readonly string[];
    change(node: Node): Node;
}
export interface Component {
    readonly at: readonly string[];
    readonly node: Node;
    readonly comments: readonly CommentLine[];
}
/** Makes many edits in one descent, inner ones first. */
export declare function edited(node: Node, edits: readonly Edit[], depth?: number): Node;
/** What stands in place of a reference: its target, and over that its siblings. */
export declare function inlined(holder: Node, target: Node, comments: readonly CommentLine[]): Node;
/** Lists components after those that the root spells out, in the order given. */
export declare function withComponents(root: Node, components: readonly Component[]): Node;
/** A discriminator knows a schema by its name, so one that had to take another name needs a mapping. */
export declare function withMapping(schema: Node, { at, formerName }: Home): Node;
