import { keyOf } from '../../openapi/navigate.js';
import { isExtensionKey, shapeAt } from '../../openapi/shape.js';
import { SWAGGER_COMPONENT_TYPES } from '../../openapi/types.js';
import { sameData } from '../../tree/compare.js';
import { withEntries, withItems, withValue } from '../../tree/edit.js';
import { entriesOf, get, textOf } from '../../tree/query.js';
import { changeEach, movedTo } from './changes.js';
import { endpointsIn, labelOf, PATH_SECTIONS, parametersOf, WEBHOOK_SECTIONS } from './endpoints.js';
import { joinPathItems } from './path-items.js';
import { member, members, real, rootSpot } from './spots.js';
const ITEM_SECTIONS = [...PATH_SECTIONS, ...WEBHOOK_SECTIONS];
const SECTIONS = [...ITEM_SECTIONS, 'components', 'tags', ...Object.keys(SWAGGER_COMPONENT_TYPES)];
/** Adds the parts of `theirs`, whose root has the same path, to `ours`. Where both have a part, theirs wins. */
export function mergeDescriptions(ours, theirs) {
    return changeEach(ours, changesFor(rootSpot(ours), rootSpot(theirs)));
}
function changesFor(written, theirs) {
    const ours = real(written) ?? written;
    const [section = '', name] = theirs.pointer;
    const isRoot = theirs.pointer.length === 0;
    if (section === 'tags')
        return [{ at: ours, change: (tags) => withTags(tags, theirs.node) }];
    if (name !== undefined && ITEM_SECTIONS.includes(section) && !isExtensionKey(name)) {
        return hasAllOf(written, theirs) ? [] : [{ at: ours, change: () => joinPathItems([ours, theirs], ours.file) }];
    }
    const moved = (spot) => movedTo(ours.file, spot, shapeAt('Root', spot.pointer));
    if (theirs.pointer.length === (section === 'components' ? 3 : 2) || ours.node.kind !== 'mapping') {
        const isSame = sameData(written.node, theirs.node) || sameData(ours.node, moved(theirs));
        const at = ours.file === written.file ? written : ours;
        return isSame ? [] : [{ at, change: () => moved(theirs) }];
    }
    const added = entriesOf(theirs.node).flatMap((entry) => {
        const child = member(theirs, entry.key);
        const isNew = !member(written, entry.key) && (!isRoot || SECTIONS.includes(entry.key) || isExtensionKey(entry.key));
        return child && isNew ? [withValue(entry, moved(child))] : [];
    });
    const below = members(theirs).flatMap((child) => {
        const own = isRoot && !SECTIONS.includes(keyOf(child)) ? undefined : member(written, keyOf(child));
        return own && child.node.kind !== 'scalar' ? changesFor(own, child) : [];
    });
    const extend = (node) => node.kind === 'mapping' ? withEntries(node, [...node.entries, ...added]) : node;
    return [...below, { at: ours, change: extend }];
}
function withTags(ours, theirs) {
    if (ours.kind !== 'list' || theirs.kind !== 'list')
        return ours;
    const names = new Set(ours.items.map(({ value }) => textOf(get(value, 'name'))));
    return withItems(ours, [
        ...ours.items,
        ...theirs.items.filter(({ value }) => !names.has(textOf(get(value, 'name')))),
    ]);
}
function hasAllOf(ours, theirs) {
    const own = new Map(endpointsIn(ours).map((endpoint) => [labelOf(endpoint), endpoint]));
    return endpointsIn(theirs).every((endpoint) => {
        const rival = own.get(labelOf(endpoint));
        return rival !== undefined && isSameEndpoint(rival, endpoint);
    });
}
/** Whether two say the same, wherever each lists its parameters and servers. So a second merge finds nothing new. */
export function isSameEndpoint(ours, theirs) {
    const inRoot = (spot, ...keys) => spot && movedTo(spot.description.root, spot, shapeAt('Operation', keys));
    const field = ({ operation, item }, key) => inRoot(member(operation, key) ?? (key === 'servers' ? member(item, key) : undefined), key);
    const parameters = ({ operation, item }) => [operation, item].flatMap(parametersOf).map((parameter) => inRoot(parameter, 'parameters', '0'));
    const covers = (left, right) => parameters(right).every((node) => parameters(left).some((other) => sameData(node, other)));
    const keys = [ours, theirs].flatMap(({ operation }) => members(operation).map(keyOf));
    return (keys.every((key) => key === 'parameters' || sameData(field(ours, key), field(theirs, key))) &&
        covers(ours, theirs) &&
        covers(theirs, ours));
}
