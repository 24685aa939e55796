import { entriesOf } from '../tree/query.js';
import { childOf, childrenOf, memberOf, reachEach, resolvedAt } from './navigate.js';
import { schemasOfItem, schemasOfKey } from './schemas.js';
const ONE_VALUE = ['example', 'default', 'const'];
const MANY_VALUES = ['examples', 'enum'];
const VALUE_KEYS = new Set([...ONE_VALUE, ...MANY_VALUES]);
export class Examples {
    schemas;
    inspect;
    constructor(schemas, inspect) {
        this.schemas = schemas;
        this.inspect = inspect;
    }
    /** Follows the data that the object at a place holds. */
    at(place) {
        const { shape, node } = place;
        if (!hasValues(node))
            return;
        if (shape === 'Schema')
            this.inSchema(place);
        else if (shape === 'Response')
            this.inSwaggerResponse(resolvedAt(place));
        else
            this.beside(resolvedAt(place));
    }
    follow(value, schemas) {
        if (!value || value.node.kind === 'scalar' || schemas.length === 0)
            return;
        const families = this.schemas.familiesFor(schemas, value.node);
        if (value.node.kind === 'list') {
            for (const [index, item] of childrenOf(value).entries())
                this.follow(item, schemasOfItem(families, index));
            return;
        }
        this.inspect(value, families);
        for (const { key, value: member } of value.node.entries) {
            if (member.kind !== 'scalar')
                this.follow(memberOf(value, key, member), schemasOfKey(families, key));
        }
    }
    inSchema(place) {
        const schema = resolvedAt(place);
        const values = [
            ...ONE_VALUE.map((key) => childOf(schema, key)),
            ...MANY_VALUES.flatMap((key) => childrenOf(childOf(schema, key))),
        ];
        // An example in one member of an `allOf` is often of the whole.
        const whole = place.parent?.key === 'allOf' ? place.parent.parent : undefined;
        const schemas = whole ? [schema, resolvedAt(whole)] : [schema];
        for (const value of values)
            this.follow(value, schemas);
    }
    /** The examples of a media type, parameter or header. */
    beside(holder) {
        const named = reachEach(this.schemas.description, holder, 'examples');
        const values = named.flatMap((example) => [childOf(example, 'value'), childOf(example, 'dataValue')]);
        const [schemas, itemSchema] = [this.schemas.ofContent(holder), childOf(holder, 'itemSchema')];
        for (const value of [childOf(holder, 'example'), ...values]) {
            this.follow(value, schemas);
            if (!itemSchema)
                continue;
            for (const item of value?.node.kind === 'list' ? childrenOf(value) : [value])
                this.follow(item, [itemSchema]);
        }
    }
    /** Swagger 2.0 lists bare values, by media type. */
    inSwaggerResponse(response) {
        const schema = childOf(response, 'schema');
        if (schema)
            for (const value of childrenOf(childOf(response, 'examples')))
                this.follow(value, [schema]);
    }
}
/** Most schemas have no such data, or only scalars, which have no keys. */
export function hasValues(node) {
    return entriesOf(node).some(({ key, value }) => VALUE_KEYS.has(key) &&
        (value.kind === 'mapping' || (value.kind === 'list' && value.items.some((each) => each.value.kind !== 'scalar'))));
}
