// Edits that leave an entry where it stands, with its comments.
import { set, withEntries, withKey, without, withScalarValue, withValue } from '../../tree/edit.js';
import { entry, list, scalar, } from '../../tree/node.js';
import { entryOf, has } from '../../tree/query.js';
/** Puts another key and value in an entry's place. If that key is there already, the two entries become one. */
export function replaceEntry(node, from, key, value) {
    if (has(node, key))
        return withCommentsOf(without(set(node, key, value), from), key, entryOf(node, from));
    const entries = node.entries.map((each) => (each.key === from ? withValue(withKey(each, key), value) : each));
    return withEntries(node, entries);
}
/** Sets a key. A new one goes after `neighbour`. */
export function setAfter(node, neighbour, key, value) {
    if (has(node, key) || !has(node, neighbour))
        return set(node, key, value);
    const entries = node.entries.flatMap((each) => (each.key === neighbour ? [each, entry(key, value)] : [each]));
    return withEntries(node, entries);
}
/** Another scalar in a node's place, with the same quotes. */
export function replaced(node, value) {
    return node?.kind === 'scalar' ? withScalarValue(node, value) : scalar(value);
}
/** A list of one value, which YAML gets on one line where it fits, as in `[string]`. */
export function listOf(value) {
    const { source, start } = value;
    if (source?.syntax !== 'yaml' || value.kind !== 'scalar' || /\n/.test(value.text ?? ''))
        return list([value]);
    const flow = { open: '', between: [' '], close: '', innerOffset: 0, closeOffset: 0 };
    return { ...list([value]), flow, source, start };
}
/** Adds the comments of a member that is no more to the entry that took over its meaning. */
export function withCommentsOf(node, key, former) {
    const { above = [], beside, below = [] } = former?.notes ?? {};
    if (above.length + below.length === 0 && beside === undefined)
        return node;
    const entries = node.entries.map((each) => {
        if (each.key !== key)
            return each;
        const own = each.notes;
        const displaced = beside && own?.beside ? [{ text: beside.trim(), offset: 0 }] : [];
        const lines = [...(own?.above ?? []), ...above, ...displaced, ...below];
        return { ...each, notes: { ...own, above: lines, beside: own?.beside ?? beside } };
    });
    return withEntries(node, entries);
}
