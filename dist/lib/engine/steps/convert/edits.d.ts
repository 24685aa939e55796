import { type Item, type List, type Mapping, type Node, type ScalarValue } from '../../tree/node.js';
/** Puts another key and value in an entry's place. If that key is there already, the two entries become one. */
export declare function replaceEntry(node: Mapping, from: string, key: string, value: Node): Mapping;
/** Sets a key. A new one goes after `neighbour`. */
export declare function setAfter(node: Mapping, neighbour: string, key: string, value: Node): Mapping;
/** Another scalar in a node's place, with the same quotes. */
export declare function replaced(node: Node | undefined, value: ScalarValue): Node;
/** A list of one value, which YAML gets on one line where it fits, as in `[string]`. */
export declare function listOf(value: Node): List;
/** Adds the comments of a member that is no more to the entry that took over its meaning. */
export declare function withCommentsOf(node: Mapping, key: string, former: Item | undefined): Mapping;
