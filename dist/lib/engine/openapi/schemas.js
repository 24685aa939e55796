// Which schemas speak of a value, and of the values inside it.
import { entriesOf, get, has, textOf, valuesOf } from '../tree/query.js';
import { childOf, childrenOf, keyOf, reach, reachEach } from './navigate.js';
import { referencesOf, refOf } from './references.js';
import { resolverOf } from './resolver.js';
const BRANCH_LISTS = ['anyOf', 'oneOf', 'dependentSchemas'];
const CONDITIONS = ['if', 'then', 'else', 'not'];
/** Under these keys a schema speaks of the same value as the one that holds it. */
export const SAME_VALUE_KEYS = new Set(['allOf', ...BRANCH_LISTS, ...CONDITIONS]);
export class Schemas {
    description;
    resolver;
    references;
    families = new Map();
    branchTargets = new Map();
    constructor(description) {
        this.description = description;
        this.resolver = resolverOf(description);
    }
    familyOf(schema) {
        // Most schemas are a bare reference, and share the family of their target.
        const head = (schema.node.kind === 'mapping' && schema.node.entries.length === 1 && this.target(schema)) || schema;
        const family = this.families.get(head.node) ?? this.merge(this.closure(head, true));
        this.families.set(head.node, family);
        return family;
    }
    /** A schema and all that must hold together with it. With `withBranches`, also all that may. */
    closure(schema, withBranches) {
        const found = new Map([[schema.node, schema]]);
        for (const each of found.values()) {
            const always = [this.target(each), ...childrenOf(childOf(each, 'allOf'))];
            // A subtype that takes in its parent is one of the parent's branches, and so none of the others.
            const isOpen = withBranches && (each === schema || !this.branchTargetsOf(each).has(schema.node));
            for (const next of isOpen ? [...always, ...branchesOf(each)] : always) {
                if (next && !found.has(next.node))
                    found.set(next.node, next);
            }
        }
        return [...found.values()];
    }
    /** The entries of a schema's `properties`, which may stand behind a `$ref`. */
    declaredBy(schema) {
        return entriesOf(reach(this.description, schema, 'properties')?.node);
    }
    /** The families that speak of `value`, with the subtypes that its discriminating properties choose. */
    familiesFor(schemas, value) {
        const families = new Set(schemas.map((schema) => this.familyOf(schema)));
        for (const { discriminators } of value ? families : []) {
            for (const discriminator of discriminators) {
                const subtype = this.subtype(discriminator, value);
                if (subtype)
                    families.add(this.familyOf(subtype));
            }
        }
        return [...families];
    }
    /** The schemas of the content of a request body, response or parameter. Swagger 2.0 has one, directly. */
    ofContent(holder) {
        const holders = [holder, ...reachEach(this.description, holder, 'content')];
        return holders.flatMap((each) => childOf(each, 'schema') ?? []);
    }
    /** The schemas of what an operation takes as its body. */
    ofRequest(operation, parameters) {
        const body = parameters.find(({ node }) => textOf(get(node, 'in')) === 'body');
        return this.ofContent(reach(this.description, operation, 'requestBody') ?? body);
    }
    /** What a discriminator's mapping means by a value: a reference, or the name of a schema. */
    mapped(text, file) {
        const named = (...section) => this.resolver.find({ file: this.description.root, pointer: [...section, text] });
        return named('components', 'schemas') ?? named('definitions') ?? this.resolver.lookUp(text, file);
    }
    target({ node, file }) {
        const text = refOf(node);
        const found = text === undefined ? undefined : this.resolver.lookUp(text, file);
        if (found || text === undefined)
            return found;
        // It may be relative to an `$id`, which only the walk can tell.
        this.references ??= new Map(referencesOf(this.description).map((reference) => [reference.node, reference]));
        const reference = this.references.get(get(node, '$ref'));
        return reference && this.resolver.resolve(reference);
    }
    branchTargetsOf(schema) {
        const targets = this.branchTargets.get(schema.node) ?? new Set(branchesOf(schema).map((each) => this.target(each)?.node));
        this.branchTargets.set(schema.node, targets);
        return targets;
    }
    /** The schema that a discriminator chooses for a value. */
    subtype({ node, file }, value) {
        const tag = textOf(get(value, textOf(get(node, 'propertyName') ?? node) ?? ''));
        const chosen = tag ? this.mapped(textOf(get(node, 'mapping', tag)) ?? tag, file) : undefined;
        const fallback = textOf(get(node, 'defaultMapping'));
        return chosen ?? (fallback ? this.mapped(fallback, file) : undefined);
    }
    merge(members) {
        const under = (...keys) => members.flatMap((member) => keys.flatMap((key) => childOf(member, key) ?? []));
        const properties = new Map();
        for (const { node } of members)
            for (const name of requiredNames(node))
                properties.set(name, []);
        for (const property of members.flatMap((member) => childrenOf(reach(this.description, member, 'properties')))) {
            const known = properties.get(keyOf(property));
            if (known)
                known.push(property);
            else
                properties.set(keyOf(property), [property]);
        }
        const items = under('items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains');
        return {
            home: members.find(({ node }) => has(node, 'properties') || has(node, 'required')),
            properties,
            patterns: under('patternProperties').flatMap(childrenOf).flatMap(compile),
            others: under('additionalProperties', 'unevaluatedProperties').filter(({ node }) => node.kind === 'mapping'),
            items: items.filter(({ node }) => node.kind === 'mapping'),
            tuples: items.filter(({ node }) => node.kind === 'list').map(childrenOf),
            discriminators: under('discriminator'),
            isPartial: members.some((member) => has(member.node, '$ref') && !this.target(member)),
        };
    }
}
export function branchesOf(schema) {
    return [
        ...BRANCH_LISTS.flatMap((key) => childrenOf(childOf(schema, key))),
        ...CONDITIONS.flatMap((key) => childOf(schema, key) ?? []),
    ];
}
export function schemasOfKey(families, key) {
    return families.flatMap(({ properties, patterns, others }) => {
        const matched = patterns.filter(({ pattern }) => pattern.test(key)).map(({ schema }) => schema);
        const own = [...(properties.get(key) ?? []), ...matched];
        return own.length > 0 ? own : others;
    });
}
export function schemasOfItem(families, index) {
    return families.flatMap(({ items, tuples }) => [...tuples.flatMap((tuple) => tuple[index] ?? []), ...items]);
}
/** The names in `required` and `dependentRequired`. */
export function requiredNames(schema) {
    const dependent = ['dependentRequired', 'dependencies'].flatMap((key) => entriesOf(get(schema, key)));
    const listed = [get(schema, 'required'), ...dependent.map(({ value }) => value)].flatMap(valuesOf);
    const triggers = [...dependent, ...entriesOf(get(schema, 'dependentSchemas'))].map(({ key }) => key);
    return [...listed.flatMap((name) => textOf(name) ?? []), ...triggers];
}
function compile(schema) {
    try {
        return [{ pattern: new RegExp(keyOf(schema), 'u'), schema }];
    }
    catch {
        // A pattern in another dialect is taken to match every key.
        return [{ pattern: /^/, schema }];
    }
}
