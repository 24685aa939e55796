import { mapValues, set, withEntries, withItems } from '../../tree/edit.js';
import { entry, item, list, mapping, scalar } from '../../tree/node.js';
import { entriesOf, entryOf, get, has, valuesOf } from '../../tree/query.js';
import { listOf, replaced, replaceEntry, setAfter, withCommentsOf } from './edits.js';
import { typesOf } from './up-nullable.js';
export function olderTypes(schema, place, conversion) {
    return ['anyOf', 'oneOf'].reduce((current, key) => withoutNullBranch(current, key, place, conversion), singleType(schema));
}
/** Adds a schema that must hold too. It goes last, so the others keep their indexes. */
export function withMember(schema, from, member) {
    const members = get(schema, 'allOf');
    if (members?.kind !== 'list')
        return replaceEntry(schema, from, 'allOf', list([member]));
    return replaceEntry(schema, from, 'allOf', withItems(members, [...members.items, item(member)]));
}
function singleType(schema) {
    const type = get(schema, 'type');
    const types = typesOf(schema);
    const isNullable = types.includes('null');
    if (!type || (type.kind !== 'list' && !isNullable))
        return schema;
    const named = valuesOf(type).filter((_, index) => types[index] !== 'null');
    const items = type.kind === 'list' ? type.items : [];
    const commented = items.reduce((current, each) => withCommentsOf(current, 'type', each), schema);
    const flagged = isNullable ? setAfter(commented, 'type', 'nullable', scalar(true)) : commented;
    const [only] = named;
    if (only && named.length === 1)
        return set(flagged, 'type', only);
    if (!only) {
        const isListed = has(schema, 'enum') || has(schema, 'const');
        if (isNullable && isListed)
            return replaceEntry(flagged, 'type', 'nullable', scalar(true));
        return isNullable ? replaceEntry(flagged, 'type', 'enum', listOf(replaced(type, null))) : schema;
    }
    const flag = isNullable ? [entry('nullable', scalar(true))] : [];
    const branches = list(named.map((each) => mapping([entry('type', each), ...flag])));
    if (!has(schema, 'anyOf'))
        return replaceEntry(flagged, 'type', 'anyOf', branches);
    return withMember(flagged, 'type', mapping([entry('anyOf', branches)]));
}
function withoutNullBranch(schema, key, place, conversion) {
    const before = valuesOf(get(place.node, key));
    const kept = [...before.keys()].filter((index) => !isJustNull(before[index]));
    const written = get(schema, key);
    if (written?.kind !== 'list' || kept.length === before.length || kept.length === 0)
        return schema;
    const branches = mapValues(written, (branch, index) => (isJustNull(before[Number(index)]) ? undefined : branch));
    const gone = written.items.find((_, index) => isJustNull(before[index]));
    const flagged = withCommentsOf(setAfter(set(schema, key, branches), key, 'nullable', scalar(true)), 'nullable', gone);
    const only = kept.length === 1 ? branches.items[0] : undefined;
    const inner = entriesOf(only?.value).filter((each) => each.key !== 'nullable');
    const fitsIn = has(only?.value, 'type') && inner.every((each) => each.key !== '$ref' && !has(flagged, each.key));
    for (const [now, former] of kept.entries())
        conversion.moved(place, [key, String(former)], fitsIn ? [] : [String(now)]);
    if (!fitsIn)
        return only && !has(flagged, 'allOf') ? conversion.rename(flagged, place, key, 'allOf') : flagged;
    conversion.moved(place, [key], []);
    const merged = withEntries(flagged, flagged.entries.flatMap((each) => (each.key === key ? inner : [each])));
    return [entryOf(flagged, key), only].reduce((current, former) => withCommentsOf(current, 'type', former), merged);
}
function isJustNull(schema) {
    return entriesOf(schema).length === 1 && typesOf(schema).join() === 'null';
}
