import { type Collection, type Mapping, type Node } from '../tree/node.js';
import type { Shape, TypeName } from './types.js';
/** Where the walk is. */
export interface Place {
    readonly shape: Shape;
    /** The node as the walk found it, before any visit changed it. */
    readonly node: Collection;
    /** Its key or list index. Undefined where the walk started. */
    readonly key: string | number | undefined;
    readonly parent: Place | undefined;
    /** The path of the file that holds it. */
    readonly file: string;
}
/** Returned by a visit, to take the node and its comments out of its parent. It is the same in every bundle. */
export declare const REMOVE: unique symbol;
/** Returns a replacement, `REMOVE`, or nothing to keep the node. */
export type Visit<Visited> = (node: Visited, place: Place) => Node | typeof REMOVE | undefined | void;
/** A plain function is called after the node's children. `enter` is called before them, and its result is walked. */
export type Hooks<Visited> = Visit<Visited> | {
    readonly enter?: Visit<Visited>;
    readonly leave?: Visit<Visited>;
};
/** A `$ref` is visited as the type of its position. `any` sees every mapping and list outside literal data. */
export type Visitor = {
    readonly [Type in TypeName]?: Hooks<Mapping>;
} & {
    readonly any?: Hooks<Collection>;
};
/** Visits `node` and all below it, taking it to be a `shape`. The node that it starts at cannot be removed. */
export declare function walk(node: Node, shape: Shape, visitor: Visitor, file?: string): Node;
/** The keys that lead to a place, from where the walk started. */
export declare function pointerOf(place: Place): string[];
