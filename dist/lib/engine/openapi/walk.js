import { mapValues } from '../tree/edit.js';
import { childShape } from './shape.js';
/** Returned by a visit, to take the node and its comments out of its parent. It is the same in every bundle. */
export const REMOVE = Symbol.for('oasfmt.remove');
/** Visits `node` and all below it, taking it to be a `shape`. The node that it starts at cannot be removed. */
export function walk(node, shape, visitor, file = '') {
    return visit(node, shape, undefined, undefined, file, visitor) ?? node;
}
/** The keys that lead to a place, from where the walk started. */
export function pointerOf(place) {
    const keys = [];
    for (let at = place; at?.key !== undefined; at = at.parent)
        keys.push(String(at.key));
    return keys.reverse();
}
function visit(found, shape, key, parent, file, visitor) {
    if (found.kind === 'scalar' || shape === 'Literal')
        return found;
    const place = { shape, node: found, key, parent, file };
    const typed = typeof shape === 'string' ? visitor[shape] : undefined;
    const { any } = visitor;
    let node = found;
    if (typeof any === 'object')
        node = call(any.enter, found, place);
    if (typeof typed === 'object' && node?.kind === 'mapping')
        node = call(typed.enter, node, place);
    if (!node || node.kind === 'scalar')
        return node;
    node = mapValues(node, (child, at) => child.kind === 'scalar' ? child : visit(child, childShape(shape, at), at, place, file, visitor));
    if (typed && node.kind === 'mapping')
        node = call(typeof typed === 'object' ? typed.leave : typed, node, place);
    if (any && node && node.kind !== 'scalar')
        node = call(typeof any === 'object' ? any.leave : any, node, place);
    return node;
}
function call(hook, node, place) {
    const result = hook?.(node, place);
    return result === REMOVE ? undefined : (result ?? node);
}
