import { parseReference } from '../../openapi/location.js';
import { nodeAt, refOf } from '../../openapi/references.js';
import { locationOf } from '../../openapi/resolver.js';
import { filterEntries, mapValues, update } from '../../tree/edit.js';
import { membersOf } from '../../tree/node.js';
import { get, has, textOf, valuesOf } from '../../tree/query.js';
import { Tracker } from './tracker.js';
/** Under these keys a schema speaks of the same value as the one that holds it. */
const SAME_VALUE = new Set(['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'dependentSchemas']);
/** Takes the names of properties that have gone out of the places that list them. */
export class PropertyNames {
    before;
    after;
    back;
    constructor(before, after) {
        this.before = before;
        this.after = after;
        this.back = new Tracker(after, before);
    }
    mendSchema(schema, place) {
        if (!has(schema, 'required') && !has(schema, 'dependentRequired'))
            return schema;
        const isGone = (name) => !has(get(schema, 'properties'), name) && this.isGone(name, schemasAround(place));
        const names = (list) => list.kind === 'list'
            ? unlessEmptied(list, mapValues(list, (name) => (isGone(textOf(name) ?? '') ? undefined : name)))
            : list;
        return update(update(schema, ['required'], names), ['dependentRequired'], (map) => map.kind === 'mapping'
            ? unlessEmptied(map, mapValues(map, (list, name) => (isGone(String(name)) ? undefined : names(list))))
            : map);
    }
    mendMediaType(mediaType, place) {
        return update(mediaType, ['encoding'], (encoding) => {
            if (encoding.kind !== 'mapping')
                return encoding;
            const { file, pointer } = locationOf(place);
            const schemas = [{ file, pointer: [...pointer, 'schema'] }];
            return unlessEmptied(encoding, filterEntries(encoding, ({ key }) => !this.isGone(key, schemas)));
        });
    }
    isGone(name, schemas) {
        if (declares(this.after, schemas, name))
            return false;
        const former = schemas.flatMap((schema) => this.back.track(schema) ?? []);
        return declares(this.before, former, name);
    }
}
function unlessEmptied(before, after) {
    return after !== before && after.kind !== 'scalar' && membersOf(after).length === 0 ? undefined : after;
}
function schemasAround(place) {
    const holder = place.parent?.shape === 'Schema' ? place : place.parent;
    const outer = holder?.parent?.shape === 'Schema' && SAME_VALUE.has(holder.key) ? holder.parent : undefined;
    return [locationOf(place), ...(outer ? schemasAround(outer) : [])];
}
/** Whether one of the schemas has the property, itself or through `$ref` and `allOf`. */
function declares(description, schemas, name) {
    const files = new Map(schemas.map((schema) => [nodeAt(description, schema), schema.file]));
    for (const [node, file] of files) {
        if (has(get(node, 'properties'), name))
            return true;
        for (const member of valuesOf(get(node, 'allOf')))
            files.set(member, file);
        const text = refOf(node);
        const target = text === undefined ? undefined : parseReference(text, file);
        if (target)
            files.set(nodeAt(description, target), target.file);
    }
    return false;
}
