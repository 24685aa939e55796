import { get, textOf } from '../tree/query.js';
import { walkDescription } from './description.js';
import { follow, reachEach, resolvedAt } from './navigate.js';
import { partsOfPathItem } from './path-item.js';
import { resolverOf } from './resolver.js';
export class Links {
    operations = [];
    description;
    byId = new Map();
    byNode = new Map();
    uses = new Map();
    constructor(description) {
        this.description = description;
        walkDescription(description, {
            PathItem: (_, place) => {
                const { parameters, operations } = partsOfPathItem(description, resolvedAt(place));
                for (const { operation } of operations) {
                    this.add({ operation, parameters: [...reachEach(description, operation, 'parameters'), ...parameters] });
                }
            },
        });
    }
    targetOf({ node, file }) {
        const text = textOf(get(node, 'operationRef'));
        if (text === undefined)
            return this.byId.get(textOf(get(node, 'operationId')) ?? '');
        const found = resolverOf(this.description).lookUp(text, file);
        return this.byNode.get(found && follow(this.description, found)?.node);
    }
    usesOf(linkOrCallback) {
        return this.uses.get(linkOrCallback) ?? [];
    }
    add(found) {
        const { operation } = found;
        this.operations.push(found);
        this.byId.set(textOf(get(operation.node, 'operationId')), found);
        this.byNode.set(operation.node, found);
        const note = (holder, key, responses) => {
            for (const { node } of reachEach(this.description, holder, key)) {
                const uses = this.uses.get(node) ?? [];
                uses.push({ ...found, responses });
                this.uses.set(node, uses);
            }
        };
        const responses = reachEach(this.description, operation, 'responses');
        note(operation, 'callbacks', responses);
        for (const response of responses)
            note(response, 'links', [response]);
    }
}
