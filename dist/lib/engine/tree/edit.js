// Changing a tree. Each function returns the very node it was given when there is nothing to change.
import { hasComments, quoteOf } from './layout.js';
import { entry, membersOf, } from './node.js';
import { entryOf, get } from './query.js';
/** The same mapping, in the same style, with other entries: fewer, more, changed or reordered. */
export function withEntries(node, entries) {
    if (sameMembers(node.entries, entries))
        return node;
    const { marks, source, start } = node;
    return {
        kind: 'mapping',
        entries: keepFirstGap(node.entries, entries),
        flow: flowOf(node),
        marks,
        source,
        start,
        tidyEnd: undefined,
    };
}
export function withItems(node, items) {
    if (sameMembers(node.items, items))
        return node;
    const { marks, source, start } = node;
    return { kind: 'list', items: keepFirstGap(node.items, items), flow: flowOf(node), marks, source, start };
}
/** An entry or item with another value and the same comments. */
export function withValue(member, value) {
    return value === member.value ? member : { ...member, value };
}
/** An entry under another key, with the same comments and quotes. */
export function withKey(member, key) {
    if (key === member.key)
        return member;
    const keyQuote = member.source?.syntax === 'yaml' ? (quoteOf(member.keyText) ?? member.notes?.keyQuote) : undefined;
    return { ...member, key, keyText: undefined, notes: { ...member.notes, key: undefined, keyQuote } };
}
/** A scalar with another value. It keeps its quotes, its anchor and its position. */
export function withScalarValue(node, value) {
    if (value === node.value)
        return node;
    const quote = node.source?.syntax === 'yaml' ? (quoteOf(node.text) ?? node.marks?.quote) : undefined;
    return { ...node, value, text: undefined, marks: { ...node.marks, tag: undefined, quote } };
}
/** Replaces the value of a key where it stands, or adds the key at the end. */
export function set(node, key, value) {
    const found = entryOf(node, key);
    if (!found)
        return withEntries(node, [...node.entries, entry(key, value)]);
    return mapValues(node, (current, at) => (at === key ? value : current));
}
export function without(node, ...keys) {
    return filterEntries(node, ({ key }) => !keys.includes(key));
}
export function filterEntries(node, keep) {
    return withEntries(node, node.entries.filter(keep));
}
export function mapValues(node, change) {
    return node.kind === 'mapping'
        ? withEntries(node, mapMembers(node.entries, ({ value, key }) => change(value, key)))
        : withItems(node, mapMembers(node.items, ({ value }, index) => change(value, index)));
}
/** Changes, or with undefined removes, the node that `keys` lead to. Nothing happens if they lead nowhere. */
export function update(node, keys, change) {
    const [first, ...rest] = keys;
    if (first === undefined)
        return change(node) ?? node;
    const child = get(node, first);
    if (!child || node.kind === 'scalar')
        return node;
    const changed = rest.length === 0 ? change(child) : update(child, rest, change);
    return changed === child ? node : mapValues(node, (value, key) => (String(key) === String(first) ? changed : value));
}
function mapMembers(members, change) {
    let changed;
    let index = 0;
    for (const member of members) {
        const value = change(member, index);
        if (value !== member.value)
            changed ??= members.slice(0, index);
        if (value)
            changed?.push(withValue(member, value));
        index++;
    }
    return changed ?? members;
}
function sameMembers(before, after) {
    return before === after || (before.length === after.length && before.every((member, at) => member === after[at]));
}
/** `{}` is how every empty mapping is written, so it says nothing about the style of one that gains entries. */
function flowOf(node) {
    return membersOf(node).length > 0 || hasComments(node.flow) ? node.flow : undefined;
}
/** Blank lines separate members, so the one that becomes first trades its gap with the one that was. */
function keepFirstGap(before, after) {
    const [wasFirst, isFirst] = [before[0], after[0]];
    if (!wasFirst || !isFirst || wasFirst.notes?.gap === isFirst.notes?.gap)
        return after;
    const withGapOf = (member, other) => ({
        ...member,
        notes: { ...member.notes, gap: other.notes?.gap },
    });
    return after.map((member) => {
        if (member === isFirst)
            return withGapOf(member, wasFirst);
        return member === wasFirst ? withGapOf(member, isFirst) : member;
    });
}
