import { walkDescription } from '../../openapi/description.js';
import { pointerOf } from '../../openapi/walk.js';
import { withItems } from '../../tree/edit.js';
import { get, textOf } from '../../tree/query.js';
import { keyLists } from './by-key.js';
import { typeOrders } from './by-type.js';
import { alphabetical, compareText, sortEntries } from './key-order.js';
import { sortPathsByName, sortPathsByTag } from './path-order.js';
import { splitParts } from './split-parts.js';
export function sort(options) {
    const lists = keyLists(options);
    const byType = typeOrders(options);
    const byName = new Set(options.sortComponentsSet);
    const pathsBy = options.sortPathsBy ?? options.sortSet?.sortPathsBy ?? options.baseSortSet?.sortPathsBy;
    const isAlphabetical = (place) => {
        if (place.parent?.shape === 'Components')
            return byName.has(place.key);
        return options.sortComponentsProps === true && place.key === 'properties' && isInComponentSchema(place);
    };
    const sortMapping = (node, place, keyed) => {
        const typed = byType?.(node, place);
        const isPaths = place.shape === 'Paths';
        // The keys that have a flag come first, since a flag beats the config.
        const isSettled = isPaths ? options.sortPathsBy !== undefined : isAlphabetical(place);
        const chosen = isSettled ? undefined : typed?.chosen;
        if (isPaths && !chosen && pathsBy === 'path')
            return sortPathsByName(node);
        if (isPaths && !chosen && pathsBy === 'tags')
            return sortPathsByTag(node);
        const order = chosen ??
            lists.own(keyed) ??
            (isSettled && !isPaths ? alphabetical : lists.inherited(keyed)) ??
            (isPaths && pathsBy ? undefined : typed?.fallback);
        const compare = order === 'original' ? undefined : order;
        if (typed?.placements)
            return typed.placements.sort(node, compare);
        return compare ? sortEntries(node, compare) : node;
    };
    const sortList = (node, place, isPart) => byName.has(place.key) && place.shape !== 'Extension' && !isPart && pointerOf(place)[0] !== 'components'
        ? sortItemsByName(node)
        : node;
    const apply = (description) => {
        const parts = splitParts(description);
        return walkDescription(description, {
            any: (node, place) => node.kind === 'list'
                ? sortList(node, place, parts.has(place.file))
                : sortMapping(node, place, place.parent ? place : (parts.get(place.file) ?? place)),
        });
    };
    return { name: 'sort', apply };
}
/** A schema that is a fragment of its own counts as a component. */
function isInComponentSchema(place) {
    if (place.shape === 'Extension')
        return false;
    let top = place;
    while (top.parent && !(typeof top.parent.shape === 'object' && 'parts' in top.parent.shape)) {
        if (top.parent.shape === 'Components')
            return top.key === 'schemas';
        top = top.parent;
    }
    return top.shape === 'Schema';
}
function sortItemsByName(node) {
    const nameOf = ({ value }) => textOf(get(value, 'name'))?.toLowerCase() ?? '';
    return withItems(node, node.items.toSorted((left, right) => compareText(nameOf(left), nameOf(right))));
}
