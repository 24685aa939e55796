import { keyOf } from '../../openapi/navigate.js';
import { childShape } from '../../openapi/shape.js';
import { sameData } from '../../tree/compare.js';
import { set, update, withEntries, withItems, without, withValue } from '../../tree/edit.js';
import { item, list, mapping } from '../../tree/node.js';
import { entryOf, get, has } from '../../tree/query.js';
import { changeAt, movedTo } from './changes.js';
import { endpointsIn, isParameter, nameOfParameter, parametersOf } from './endpoints.js';
import { layers, member, members, real } from './spots.js';
/** Gives an operation its own copies of some parameters of its path, unless it overrides them. */
export function withOwnParameters(description, { operation }, parameters) {
    const owner = real(operation);
    return owner
        ? changeAt(description, owner, (node) => withParameters(node, owner, parameters, owner.file))
        : description;
}
function withParameters(node, operation, parameters, file) {
    const own = parametersOf(operation);
    const added = parameters.filter((each) => !own.some((other) => isParameter(other, nameOfParameter(each))));
    if (node.kind !== 'mapping' || added.length === 0)
        return node;
    const copies = (spots) => spots.map((each) => movedTo(file, each, 'Parameter'));
    const written = get(node, 'parameters');
    const listed = written?.kind === 'list' ? written : list(copies(own));
    return set(node, 'parameters', withItems(listed, [...listed.items, ...copies(added).map(item)]));
}
/**
 * One path item, to be written in `file`, with the operations of all. Of two with one method the later stays.
 * Where the items differ in their parameters or servers, those move into the operations that they were for.
 */
export function joinPathItems(items, file) {
    const differs = (key) => items.some((each) => !sameData(member(each, key)?.node, member(items[0], key)?.node));
    const inherited = ['parameters', 'servers'].filter(differs);
    return items
        .map((each) => handDown(each, inherited, file))
        .reduce((joined, next) => {
        const [ours, theirs] = [get(joined, 'additionalOperations'), get(next, 'additionalOperations')];
        const both = ours?.kind === 'mapping' && theirs?.kind === 'mapping' ? overlaid(ours, theirs) : undefined;
        return overlaid(joined, both ? set(next, 'additionalOperations', both) : next);
    });
}
/** `base` with the entries of `extra`, comments and all. Its own stays where both say the same. */
function overlaid(base, extra) {
    const replaced = base.entries.map((own) => {
        const other = entryOf(extra, own.key);
        return other && !sameData(own.value, other.value) ? other : own;
    });
    return withEntries(base, [...replaced, ...extra.entries.filter(({ key }) => !has(base, key))]);
}
function handDown(pathItem, keys, file) {
    const servers = keys.includes('servers') ? member(pathItem, 'servers')?.node : undefined;
    const parameters = keys.includes('parameters') ? parametersOf(pathItem) : [];
    let result = without(writtenOut(pathItem, file), ...keys);
    for (const { operation } of servers || parameters.length > 0 ? endpointsIn(pathItem) : []) {
        const owner = real(operation) ?? operation;
        const own = withParameters(movedTo(file, owner, 'Operation'), owner, parameters, file);
        const served = servers && own.kind === 'mapping' && !has(own, 'servers') ? set(own, 'servers', servers) : own;
        const key = keyOf(operation);
        result = update(result, has(result, key) ? [key] : ['additionalOperations', key], () => served);
    }
    return result.kind === 'mapping' ? result : mapping();
}
/** A path item with all that stands behind its `$ref`. */
function writtenOut(pathItem, file) {
    const entries = members(pathItem).flatMap((child) => {
        const key = keyOf(child);
        const written = layers(pathItem).flatMap(({ node }) => entryOf(node, key) ?? []);
        return written.slice(0, 1).map((each) => withValue(each, movedTo(file, child, childShape('PathItem', key))));
    });
    return withEntries(pathItem.node.kind === 'mapping' ? pathItem.node : mapping(), entries);
}
