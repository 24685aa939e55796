import { type Collection, type Entry, type Item, type List, type Mapping, type Node, type Scalar, type ScalarValue } from './node.js';
/** The same mapping, in the same style, with other entries: fewer, more, changed or reordered. */
export declare function withEntries(node: Mapping, entries: readonly Entry[]): Mapping;
export declare function withItems(node: List, items: readonly Item[]): List;
/** An entry or item with another value and the same comments. */
export declare function withValue<Member extends Item>(member: Member, value: Node): Member;
/** An entry under another key, with the same comments and quotes. */
export declare function withKey(member: Entry, key: string): Entry;
/** A scalar with another value. It keeps its quotes, its anchor and its position. */
export declare function withScalarValue(node: Scalar, value: ScalarValue): Scalar;
/** Replaces the value of a key where it stands, or adds the key at the end. */
export declare function set(node: Mapping, key: string, value: Node): Mapping;
export declare function without(node: Mapping, ...keys: readonly string[]): Mapping;
export declare function filterEntries(node: Mapping, keep: (entry: Entry) => boolean): Mapping;
/** Gives each value of a mapping or list to `change`, and removes those for which it returns undefined. */
export declare function mapValues<Parent extends Collection>(node: Parent, change: (value: Node, key: string | number) => Node | undefined): Parent;
/** Changes, or with undefined removes, the node that `keys` lead to. Nothing happens if they lead nowhere. */
export declare function update(node: Node, keys: readonly (string | number)[], change: (found: Node) => Node | undefined): Node;
