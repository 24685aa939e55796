import { rootNode } from '../openapi/description.js';
import { refOf } from '../openapi/references.js';
import { Resolver } from '../openapi/resolver.js';
import { mapping } from '../tree/node.js';
import { entriesOf, get, has, textOf } from '../tree/query.js';
export function text(node, key) {
    return textOf(get(node, key));
}
/** The bundled description that is being converted, and the collection variables that have come up so far. */
export class Api {
    root;
    isSwagger;
    file;
    resolver;
    chains = new Map();
    values = new Map();
    constructor(description) {
        this.root = rootNode(description);
        this.isSwagger = has(this.root, 'swagger');
        this.file = description.root;
        this.resolver = new Resolver(description);
    }
    get variables() {
        return [...this.values.values()];
    }
    /** Declares a variable and gives its use, `{{name}}`. A name that has another value already gets a number. */
    variable(name, value = '', description) {
        let key = name;
        for (let count = 2; (this.values.get(key)?.value ?? value) !== value; count++)
            key = `${name}${count}`;
        if (!this.values.has(key))
            this.values.set(key, { key, value, description });
        return `{{${key}}}`;
    }
    /** A node, then all that its `$ref` leads to. */
    chain(node) {
        if (refOf(node) === undefined)
            return [node];
        const nodes = this.chains.get(node) ?? this.resolver.chain({ file: this.file, pointer: [], node }).map((each) => each.node);
        this.chains.set(node, nodes);
        return nodes;
    }
    /** What a node stands for. Keys beside a `$ref` win over those of its target. */
    real(node) {
        if (!node || refOf(node) === undefined)
            return node;
        const chain = this.chain(node);
        if (chain.at(-1)?.kind !== 'mapping')
            return chain.at(-1);
        const entries = chain.toReversed().flatMap(entriesOf);
        return mapping([...new Map(entries.map((entry) => [entry.key, entry])).values()].filter(({ key }) => key !== '$ref'));
    }
    /** The names and real values of a mapping that stands under `key`. */
    members(owner, key) {
        return entriesOf(this.real(get(owner, key))).map((entry) => [entry.key, this.real(entry.value)]);
    }
}
