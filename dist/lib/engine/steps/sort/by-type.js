import { compareText, listedThen, numbersFirst } from './key-order.js';
import { isReferenceObject, orderNameOf } from './order-names.js';
import { Placements } from './placement.js';
import { API_GENIE } from './presets/apigenie.js';
import { PRETTIER } from './presets/prettier.js';
import { SPEC } from './presets/spec.js';
const PRESETS = {
    'openapi-format': { orders: {} },
    spec: SPEC,
    prettier: PRETTIER,
    apigenie: API_GENIE,
};
/** Undefined when the options choose nothing by type. */
export function typeOrders({ order, preset = 'openapi-format' }) {
    if (!order && preset === 'openapi-format')
        return undefined;
    const { orders, collates } = PRESETS[preset];
    const compareNames = collates ? new Intl.Collator('en').compare : ignoringCase;
    const { default: usual, ...given } = order ?? {};
    const [chosenByName, presetByName] = [new Map(Object.entries(given)), new Map(Object.entries(orders))];
    const resolve = (name, isType) => {
        const own = chosenByName.get(name) ?? [];
        const listed = typeof own === 'string' ? [] : own.flatMap((item) => (typeof item === 'object' ? [] : String(item)));
        const placed = typeof own === 'string' ? [] : own.filter((item) => typeof item === 'object');
        const fallback = presetByName.get(name) ?? (isType && usual === 'sorted' ? usual : undefined);
        const isListed = own === 'sorted' || listed.length > 0;
        return {
            chosen: own === 'original' ? own : isListed ? listedThen(listed, compareNames) : undefined,
            fallback: fallback && comparatorOf(fallback, compareNames),
            placements: placed.length > 0 ? new Placements(placed) : undefined,
        };
    };
    const ordersReferences = chosenByName.get('reference') !== undefined || presetByName.has('reference');
    const known = new Map();
    return (node, place) => {
        const name = ordersReferences && isReferenceObject(node, place) ? 'reference' : orderNameOf(place);
        if (name === undefined)
            return undefined;
        if (!known.has(name))
            known.set(name, resolve(name, typeof place.shape === 'string'));
        return known.get(name);
    };
}
function comparatorOf(order, compareNames) {
    const rest = listedThen(typeof order === 'string' ? [] : order, compareNames);
    if (order === 'numbersFirst')
        return (left, right) => numbersFirst(left.key, right.key) || rest(left, right);
    if (order !== 'fewestParameters')
        return rest;
    return (left, right) => left.key.split('{').length - right.key.split('{').length || rest(left, right);
}
function ignoringCase(left, right) {
    return compareText(left.toLowerCase(), right.toLowerCase()) || compareText(left, right);
}
