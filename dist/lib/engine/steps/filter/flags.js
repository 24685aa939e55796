import { isExtensionKey } from '../../openapi/shape.js';
import { toData } from '../../tree/data.js';
import { entriesOf, valuesOf } from '../../tree/query.js';
/** Where keys are the user's names, as under `properties`, a flag can only be an `x-` key with a scalar. */
export function isField({ key, value }, shape) {
    if (typeof shape === 'string')
        return shape !== 'SecurityRequirement';
    return 'mapOf' in shape && shape.mapOf !== 'Literal' && isExtensionKey(key) && value.kind === 'scalar';
}
/** Undefined when there is nothing to look for. */
export function flagFinder(keys = [], pairs = []) {
    if (keys.length + pairs.length === 0)
        return undefined;
    const present = new Set(keys);
    const wanted = new Map();
    for (const [key, value] of pairs.flatMap((pair) => Object.entries(pair))) {
        wanted.set(key, (wanted.get(key) ?? new Set()).add(JSON.stringify(value)));
    }
    const matches = ({ key, value }) => {
        const values = wanted.get(key);
        return values ? [value, ...valuesOf(value)].some((each) => values.has(JSON.stringify(toData(each)))) : false;
    };
    return (node, shape) => entriesOf(node).find((entry) => (present.has(entry.key) || matches(entry)) && isField(entry, shape));
}
