import { type Data } from '../../tree/data.js';
import { type Entry, type Item, type Node } from '../../tree/node.js';
export type Key = string | number;
/**
 * A tree while it is being edited, with the plain values that JSONPath reads kept in step. An edit costs as much as
 * what it adds, where each edit of the immutable tree would copy every mapping above it.
 */
export declare class Draft {
    /** As it was when the draft began. */
    readonly original: Node;
    readonly data: Data;
    /** Filled in when the first member is asked for. */
    private opened;
    constructor(node: Node, data?: Data);
    get keys(): Key[];
    at(keys: readonly Key[]): Draft | undefined;
    /** Gives a member another value. It keeps its place and its comments. */
    replace(key: Key, value: Node): void;
    /** Adds an entry to a mapping, or an item to a list. */
    add(member: Entry | Item): void;
    /** Takes all keys at once, since list items are renumbered afterwards. */
    remove(keys: Iterable<Key>): void;
    /** The tree as it is now. What was not edited is shared with the original. */
    toNode(): Node;
    private put;
    private get members();
}
