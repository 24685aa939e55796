const INDEX_FROM = 24;
const indexes = new WeakMap();
export function entryOf(node, key) {
    if (node?.kind !== 'mapping')
        return undefined;
    const { entries } = node;
    if (entries.length < INDEX_FROM) {
        for (const entry of entries)
            if (entry.key === key)
                return entry;
        return undefined;
    }
    let index = indexes.get(entries);
    if (!index) {
        index = new Map(entries.map((entry) => [entry.key, entry]));
        indexes.set(entries, index);
    }
    return index.get(key);
}
/** The node that some keys and list indexes lead to. */
export function get(node, ...keys) {
    let found = node;
    for (const key of keys) {
        if (found?.kind !== 'list')
            found = entryOf(found, String(key))?.value;
        else
            found = /^(0|[1-9]\d*)$/.test(String(key)) ? found.items[Number(key)]?.value : undefined;
    }
    return found;
}
export function has(node, key) {
    return entryOf(node, key) !== undefined;
}
export function entriesOf(node) {
    return node?.kind === 'mapping' ? node.entries : [];
}
/** The values of a list. */
export function valuesOf(node) {
    return node?.kind === 'list' ? node.items.map(({ value }) => value) : [];
}
/** A scalar as text. A number or boolean counts, as spelt: `openapi: 3.0` gives "3.0". */
export function textOf(node) {
    if (node?.kind !== 'scalar' || node.value === null)
        return undefined;
    return typeof node.value === 'string' ? node.value : (node.text ?? String(node.value));
}
export function isTrue(node) {
    return node?.kind === 'scalar' && node.value === true;
}
