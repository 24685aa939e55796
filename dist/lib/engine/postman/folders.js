import { get, valuesOf } from '../tree/query.js';
import { text } from './api.js';
/** A folder for each tag that has requests, in the order of `tags` and inside that of its `parent`. */
export function inFolders(api, items) {
    const tags = new Map(valuesOf(api.real(get(api.root, 'tags'))).map((tag) => [text(api.real(tag), 'name'), api.real(tag)]));
    const own = new Map([...tags.keys()].map((name) => [name, []]));
    for (const [tag, item] of items)
        if (!own.get(tag)?.push(item))
            own.set(tag, [item]);
    const names = [...own.keys()].filter((name) => name !== undefined);
    const children = new Map();
    for (const name of names) {
        const stated = text(tags.get(name), 'parent');
        const parent = own.has(stated) ? stated : undefined;
        if (!children.get(parent)?.push(name))
            children.set(parent, [name]);
    }
    const placed = new Set();
    const folder = (name) => {
        if (placed.has(name))
            return [];
        placed.add(name);
        const item = [...(children.get(name) ?? []).flatMap(folder), ...(own.get(name) ?? [])];
        return item.length > 0 ? [{ name, description: text(tags.get(name), 'description'), item }] : [];
    };
    // Tags that are each other's parents hang from no top, so all names get a turn after those that do.
    return [...[...(children.get(undefined) ?? []), ...names].flatMap(folder), ...(own.get(undefined) ?? [])];
}
