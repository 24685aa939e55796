import { entriesOf, get } from '../tree/query.js';
import { follow, reachEach } from './navigate.js';
import { resolverOf } from './resolver.js';
import { METHODS } from './types.js';
const IS_METHOD = new Set(METHODS);
/** The operations that are written in a path item, `additionalOperations` included. */
export function operationsOf({ file, pointer, node }) {
    const additional = entriesOf(get(node, 'additionalOperations')).filter(({ value }) => value.kind === 'mapping');
    return [
        ...entriesOf(node).flatMap(({ key, value }) => (IS_METHOD.has(key) ? [{ keys: [key], key, value }] : [])),
        ...additional.map(({ key, value }) => ({ keys: ['additionalOperations', key], key, value })),
    ].map(({ keys, key, value }) => ({ method: key.toLowerCase(), file, pointer: [...pointer, ...keys], node: value }));
}
/** What a path item holds, both beside and behind its `$ref`. */
export function partsOfPathItem(description, item) {
    const holders = resolverOf(description).chain(item);
    return {
        parameters: holders.flatMap((holder) => reachEach(description, holder, 'parameters')),
        operations: holders.flatMap(operationsOf).flatMap((written) => {
            const operation = follow(description, written);
            return operation?.node.kind === 'mapping' ? [{ method: written.method, operation }] : [];
        }),
    };
}
