// Finds the operations and path items to remove. One path item may serve several paths, through `$ref`.
import { walkDescription } from '../../openapi/description.js';
import { locationKey } from '../../openapi/location.js';
import { operationsOf } from '../../openapi/path-item.js';
import { refOf } from '../../openapi/references.js';
import { locationOf, resolverOf } from '../../openapi/resolver.js';
export function selectEndpoints(description, hides, findFlag) {
    const resolver = resolverOf(description);
    const routes = pathItems(description, resolver).map(({ chain, route }) => {
        const isFlagged = chain.some(({ node }) => findFlag?.(node, 'PathItem'));
        const endpoints = chain.flatMap(operationsOf).map(({ method, ...operation }) => {
            const steps = resolver.chain(operation);
            const endpoint = { method, route, nodes: steps.map(({ node }) => node) };
            return { ...endpoint, chain: steps, isHidden: isFlagged || hides(endpoint) };
        });
        // What a broken or remote reference stands for cannot be seen, so it stays.
        const isKnown = refOf(chain.at(-1)?.node) === undefined;
        return { chain, endpoints, isHidden: isFlagged || (isKnown && endpoints.every(({ isHidden }) => isHidden)) };
    });
    const endpoints = routes.flatMap((route) => route.endpoints);
    const views = [...routes, ...endpoints];
    const shown = routes.filter(({ isHidden }) => !isHidden);
    const keysOf = ({ chain }) => chain.map(locationKey);
    const needed = new Set(views.filter(({ isHidden }) => !isHidden).flatMap(keysOf));
    const mustLeave = [...routes, ...shown.flatMap((route) => route.endpoints)].filter(({ isHidden }) => isHidden);
    const disputed = new Set(mustLeave.map(({ chain }) => locationKey(chain[0])).filter((key) => needed.has(key)));
    const isDisputed = (view) => keysOf(view).some((key) => disputed.has(key));
    const entangled = shown.flatMap((route) => route.chain.length > 1 && [route, ...route.endpoints].some(isDisputed)
        ? [route]
        : route.endpoints.filter((each) => each.chain.length > 1 && !each.isHidden && isDisputed(each)));
    return {
        endpoints,
        kept: endpoints.filter(({ isHidden }) => !isHidden),
        hidden: views.flatMap(({ chain, isHidden }) => isHidden ? chain.filter((each) => !needed.has(locationKey(each))) : []),
        entangled: entangled.map(({ chain }) => chain),
    };
}
/** Those of every path, webhook and callback, and those that none of these leads to. */
function pathItems(description, resolver) {
    const items = [];
    walkDescription(description, {
        PathItem: (node, place) => {
            items.push({ chain: resolver.chain({ ...locationOf(place), node }), route: routeOf(place) });
        },
    });
    const served = new Set(items.flatMap(({ chain }) => chain.slice(1).map(locationKey)));
    return items.filter(({ chain, route }) => route !== undefined || !served.has(locationKey(chain[0])));
}
function routeOf({ key, parent }) {
    if (!parent || parent.key === 'pathItems')
        return undefined;
    return typeof parent.shape === 'object' && 'parts' in parent.shape ? undefined : String(key);
}
