import { mapValues } from '../tree/edit.js';
import { membersOf } from '../tree/node.js';
import { childShape } from './shape.js';
/** Returned by a visit, to take the node and its comments out of its parent. It is the same in every bundle. */
export const REMOVE = Symbol.for('oasfmt.remove');
/** All that can be found within a schema. Schemas are most of a description, and many walks want none of these. */
const IN_SCHEMAS = ['any', 'Schema', 'Discriminator', 'Xml', 'ExternalDocs', 'Extension', 'Unknown'];
/** Visits `node` and all below it, taking it to be a `shape`. The node that it starts at cannot be removed. */
export function walk(node, shape, visitor, file = '') {
    const skipped = IN_SCHEMAS.some((type) => visitor[type]) ? 'Literal' : 'Schema';
    return visit(node, shape, undefined, undefined, { file, visitor, skipped }) ?? node;
}
/** The keys that lead to a place, from where the walk started. */
export function pointerOf(place) {
    const keys = [];
    for (let at = place; at?.key !== undefined; at = at.parent)
        keys.push(String(at.key));
    return keys.reverse();
}
function visit(found, shape, key, parent, walk) {
    const { file, visitor, skipped } = walk;
    if (found.kind === 'scalar' || shape === 'Literal' || shape === skipped)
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
    node = visitChildren(node, place, walk);
    if (typed && node.kind === 'mapping')
        node = call(typeof typed === 'object' ? typed.leave : typed, node, place);
    if (any && node && node.kind !== 'scalar')
        node = call(typeof any === 'object' ? any.leave : any, node, place);
    return node;
}
/** A plain loop, since closures made for each of a large description's places would double the walk's time. */
function visitChildren(node, place, walk) {
    const members = membersOf(node);
    let changed;
    for (let index = 0; index < members.length; index++) {
        const member = members[index];
        if (!member || member.value.kind === 'scalar')
            continue;
        const key = 'key' in member ? member.key : index;
        const child = visit(member.value, childShape(place.shape, key), key, place, walk);
        if (child === member.value)
            continue;
        changed ??= members.map(({ value }) => value);
        changed[index] = child;
    }
    return changed ? withValues(node, changed) : node;
}
function withValues(node, values) {
    let index = 0;
    return mapValues(node, () => values[index++]);
}
function call(hook, node, place) {
    const result = hook?.(node, place);
    return result === REMOVE ? undefined : (result ?? node);
}
