import { formatReference } from '../../openapi/location.js';
import { childOf, childrenOf, follow, keyOf, resolvedAt } from '../../openapi/navigate.js';
import { refOf } from '../../openapi/references.js';
import { Schemas } from '../../openapi/schemas.js';
import { set, withEntries } from '../../tree/edit.js';
import { entry, mapping, scalar } from '../../tree/node.js';
import { entriesOf, get, has, textOf } from '../../tree/query.js';
export class Discriminators {
    schemas;
    recase;
    /** Each component by the schema that is written under its name, and by the one behind its `$ref`. */
    named = new Map();
    /** For each schema with a discriminator, the components that take it in through `allOf`. */
    heirs = new Map();
    sent = new Set();
    constructor(description, components, recase) {
        this.schemas = new Schemas(description);
        this.recase = recase;
        for (const component of components)
            this.named.set(follow(description, component)?.node, component);
        for (const component of components)
            this.named.set(component.node, component);
        for (const component of components)
            this.noteAncestors(component);
    }
    /** Whether a component has a discriminator, or inherits one. */
    sendsNameOf({ node }) {
        return this.sent.has(node);
    }
    /** Spells out the implicit mappings to schemas that get a new name. The references in them are the old ones. */
    withExplicitMapping(schema, place) {
        const discriminator = get(schema, 'discriminator');
        const written = get(discriminator, 'mapping') ?? mapping();
        if (discriminator?.kind !== 'mapping' || written.kind !== 'mapping')
            return schema;
        const real = (target) => target && follow(this.schemas.description, target)?.node;
        const mapped = new Set(entriesOf(written).map(({ value }) => real(this.schemas.mapped(textOf(value) ?? '', place.file))));
        const added = new Map();
        for (const { component, text } of this.subtypesOf(resolvedAt(place))) {
            const name = keyOf(component);
            if (this.recase(name) === name || has(written, name) || mapped.has(real(component)))
                continue;
            added.set(name, text ?? formatReference(component, place.file));
        }
        if (added.size === 0)
            return schema;
        const entries = [...written.entries, ...[...added].map(([name, text]) => entry(name, scalar(text)))];
        return set(schema, 'discriminator', set(discriminator, 'mapping', withEntries(written, entries)));
    }
    subtypesOf(schema) {
        const branches = ['oneOf', 'anyOf'].flatMap((key) => childrenOf(childOf(schema, key)));
        if (branches.length > 0) {
            return branches.flatMap((branch) => {
                const component = this.named.get(this.schemas.target(branch)?.node);
                return component ? [{ component, text: refOf(branch.node) }] : [];
            });
        }
        const heirs = this.heirs.get(schema.node) ?? [];
        // The parent's own name is a value too, unless its author has listed the values.
        const isListed = get(schema.node, 'discriminator', 'mapping') !== undefined;
        const self = heirs.length > 0 && !isListed ? this.named.get(schema.node) : undefined;
        return (self ? [self, ...heirs] : heirs).map((component) => ({ component }));
    }
    noteAncestors(component) {
        const own = follow(this.schemas.description, component)?.node;
        for (const { node } of this.schemas.closure(component, false)) {
            if (!has(node, 'discriminator'))
                continue;
            this.sent.add(component.node);
            if (node === own)
                continue;
            const heirs = this.heirs.get(node) ?? [];
            heirs.push(component);
            this.heirs.set(node, heirs);
        }
    }
}
