export function scalar(value) {
    return { kind: 'scalar', value, text: undefined, margin: 0, marks: undefined, source: undefined, start: 0 };
}
export function mapping(entries = []) {
    return { kind: 'mapping', entries, flow: undefined, marks: undefined, source: undefined, start: 0 };
}
export function list(values = []) {
    return { kind: 'list', items: values.map(item), flow: undefined, marks: undefined, source: undefined, start: 0 };
}
export function entry(key, value) {
    return { key, keyText: undefined, value, notes: undefined, source: undefined, start: 0 };
}
export function item(value) {
    return { value, notes: undefined };
}
export function membersOf(collection) {
    return collection.kind === 'mapping' ? collection.entries : collection.items;
}
