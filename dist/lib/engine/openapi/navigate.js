import { get } from '../tree/query.js';
import { rootNode } from './description.js';
import { refOf } from './references.js';
import { resolverOf } from './resolver.js';
import { pointerOf } from './walk.js';
export function resolvedRoot(description) {
    return { node: rootNode(description), file: description.root, pointer: [] };
}
export function resolvedAt(place) {
    return { file: place.file, pointer: pointerOf(place), node: place.node };
}
/**
 * Follows a node's `$ref`, and any that it leads to, to the real thing. A node with no `$ref` is the real thing.
 * Undefined when the chain is broken or runs in a circle.
 */
export function follow(description, start) {
    if (refOf(start.node) === undefined)
        return start;
    const last = resolverOf(description).chain(start).at(-1);
    return refOf(last?.node) === undefined ? last : undefined;
}
/** A member of `parent` that is already at hand. */
export function memberOf({ file, pointer }, key, node) {
    return { file, pointer: [...pointer, String(key)], node };
}
/** What is written under a key. */
export function childOf(parent, key) {
    const node = get(parent?.node, key);
    return parent && node && memberOf(parent, key, node);
}
/** What is written under each key or index. */
export function childrenOf(parent) {
    if (!parent || parent.node.kind === 'scalar')
        return [];
    return parent.node.kind === 'list'
        ? parent.node.items.map(({ value }, index) => memberOf(parent, index, value))
        : parent.node.entries.map(({ key, value }) => memberOf(parent, key, value));
}
export function keyOf({ pointer }) {
    return pointer.at(-1) ?? '';
}
/** The real thing under a key. */
export function reach(description, parent, key) {
    const child = childOf(parent, key);
    return child && follow(description, child);
}
/** The real things in the mapping or list under a key. */
export function reachEach(description, parent, key) {
    return childrenOf(reach(description, parent, key)).flatMap((child) => follow(description, child) ?? []);
}
