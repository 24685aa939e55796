import { rootNode } from '../../openapi/description.js';
import { locationKey } from '../../openapi/location.js';
import { referencesOf, targetOf } from '../../openapi/references.js';
import { below, locationOf } from '../../openapi/resolver.js';
import { sameData } from '../../tree/compare.js';
import { update, withItems, without } from '../../tree/edit.js';
import { item, list, scalar } from '../../tree/node.js';
import { entriesOf, entryOf, get, has, textOf, valuesOf } from '../../tree/query.js';
import { replaceEntry, withCommentsOf } from './edits.js';
import { nullableAsType } from './up-nullable.js';
export const BOUNDS = [
    { inclusive: 'minimum', exclusive: 'exclusiveMinimum', sign: 1 },
    { inclusive: 'maximum', exclusive: 'exclusiveMaximum', sign: -1 },
];
export const OCTET_STREAM = 'application/octet-stream';
/** Replaces the keywords of 3.0 that have no meaning, or another one, since 3.1. */
export const validForms = (conversion) => ({
    Schema: (schema, place) => {
        const typed = nullableAsType(schema, place, conversion);
        return isDraft4(place, conversion) ? typed : numericBounds(typed);
    },
});
/** Replaces what is still valid by the form that 3.1 prefers. */
export const modernForms = (conversion) => {
    const isPointedAt = pointedAt(conversion);
    return {
        Root: (root, place) => (has(root, 'webhooks') ? root : conversion.rename(root, place, 'x-webhooks', 'webhooks')),
        Schema: (schema, place) => {
            const listed = has(schema, 'type') ? exampleAsList(schema, place, conversion) : schema;
            const modern = has(schema, 'type') && !isDraft4(place, conversion) ? enumAsConst(listed) : listed;
            const isPart = place.parent?.parent?.parent?.key === 'multipart/form-data';
            return isPart ? replaceFormat(modern, 'binary', 'contentMediaType', OCTET_STREAM) : modern;
        },
        MediaType: (mediaType, place) => {
            if (place.parent?.parent?.key !== 'requestBody' && place.parent?.parent?.key !== undefined)
                return mediaType;
            if (place.key === OCTET_STREAM && isJustBytes(get(mediaType, 'schema')) && !isPointedAt(place)) {
                return without(mediaType, 'schema');
            }
            if (!String(place.key).startsWith('image/'))
                return mediaType;
            return update(mediaType, ['schema'], (schema) => schema.kind === 'mapping' ? replaceFormat(schema, 'base64', 'contentEncoding', 'base64') : schema);
        },
    };
};
/** Since 3.1 a schema may declare this old dialect, which has flags for bounds and no `const`. */
function isDraft4(place, { description, versions }) {
    let dialect;
    for (let at = place; at && !dialect; at = at.parent) {
        if (at.shape === 'Schema')
            dialect = get(at.node, '$schema');
    }
    dialect ??= get(rootNode(description), 'jsonSchemaDialect');
    return versions.source !== '3.0' && /\/draft-0[45]\//.test(textOf(dialect) ?? '');
}
function numericBounds(schema) {
    return BOUNDS.reduce((current, { inclusive, exclusive }) => {
        const [flag, bound] = [get(current, exclusive), get(current, inclusive)];
        if (flag?.kind !== 'scalar' || typeof flag.value !== 'boolean')
            return current;
        if (!flag.value || !bound)
            return withCommentsOf(without(current, exclusive), inclusive, entryOf(current, exclusive));
        return replaceEntry(current, inclusive, exclusive, bound);
    }, schema);
}
function exampleAsList(schema, place, conversion) {
    const [example, examples = list()] = [get(schema, 'example'), get(schema, 'examples')];
    if (!example || examples.kind !== 'list')
        return schema;
    const listedAt = valuesOf(examples).findIndex((each) => sameData(each, example));
    conversion.moved(place, ['example'], ['examples', String(listedAt === -1 ? examples.items.length : listedAt)]);
    const all = listedAt === -1 ? withItems(examples, [...examples.items, item(example)]) : examples;
    return replaceEntry(schema, 'example', 'examples', all);
}
function enumAsConst(schema) {
    const values = get(schema, 'enum');
    const only = values?.kind === 'list' && values.items.length === 1 ? values.items[0] : undefined;
    if (!only || has(schema, 'const'))
        return schema;
    const replacement = replaceEntry(schema, 'enum', 'const', only.value);
    return withCommentsOf(replacement, 'const', only);
}
function replaceFormat(schema, format, key, value) {
    if (textOf(get(schema, 'format')) !== format || has(schema, key))
        return schema;
    return replaceEntry(schema, 'format', key, scalar(value));
}
/** Whether a schema says nothing that its media type does not. */
function isJustBytes(schema) {
    const isImplied = (key, value) => ['type string', 'format binary'].includes(`${key} ${textOf(value)}`);
    return schema?.kind === 'mapping' && entriesOf(schema).every(({ key, value }) => isImplied(key, value));
}
/** Tells whether a reference leads to the schema of a media type. */
function pointedAt({ description }) {
    let targets;
    return (place) => {
        targets ??= new Set(referencesOf(description)
            .filter(({ text }) => text.endsWith('/schema'))
            .map((reference) => locationKey(targetOf(reference, description.root))));
        return targets.has(locationKey(below(locationOf(place), 'schema')));
    };
}
