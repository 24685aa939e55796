// Bridges to plain values, for configs and small new parts. A description itself never crosses them in a run:
// plain objects have no comments, reorder keys such as `200`, and round large integers.
import { entry, list, mapping, scalar } from './node.js';
export function toData(node) {
    if (node.kind === 'scalar')
        return node.value;
    if (node.kind === 'list')
        return node.items.map(({ value }) => toData(value));
    return Object.fromEntries(node.entries.map(({ key, value }) => [key, toData(value)]));
}
/** A tree for a plain value. Keys whose value is undefined are left out, as JSON leaves them out. */
export function fromData(value) {
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
        return scalar(value);
    if (typeof value === 'bigint')
        return { ...scalar(Number(value)), text: String(value) };
    if (value instanceof Date)
        return scalar(value.toISOString());
    if (Array.isArray(value))
        return list(value.map(fromData));
    if (typeof value !== 'object' || value === null)
        return scalar(null);
    const defined = Object.entries(value).filter(([, member]) => member !== undefined);
    return mapping(defined.map(([key, member]) => entry(key, fromData(member))));
}
