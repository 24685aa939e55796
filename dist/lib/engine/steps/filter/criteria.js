import { get, textOf, valuesOf } from '../../tree/query.js';
import { flagFinder } from './flags.js';
/** Whether a name is on the list to remove, or missing from a list to keep. */
export function excluder(remove = [], keep = []) {
    const [removed, kept] = [new Set(remove), new Set(keep)];
    return (name) => removed.has(name) || (kept.size > 0 && !kept.has(name));
}
export function lowerCased(names = []) {
    return names.map((name) => name.toLowerCase());
}
export function tagsOf({ nodes }) {
    return nodes.flatMap((node) => valuesOf(get(node, 'tags')).flatMap((tag) => textOf(tag) ?? []));
}
export function idOf({ nodes }) {
    return nodes.map((node) => textOf(get(node, 'operationId'))).find((id) => id !== undefined) ?? '';
}
export function endpointTest(set) {
    const hasFlag = (find) => find && ((endpoint) => endpoint.nodes.some((node) => find(node, 'Operation')));
    const hasTag = (tags = []) => tags.length > 0 ? (endpoint) => tagsOf(endpoint).some((tag) => tags.includes(tag)) : undefined;
    const lacksAll = (...tests) => tests.some(Boolean) ? (endpoint) => !tests.some((test) => test?.(endpoint)) : undefined;
    const excludesMethod = excluder(lowerCased(set.methods), lowerCased(set.inverseMethods));
    const excludesId = excluder(set.operationIds, set.inverseOperationIds);
    const tests = [
        (endpoint) => excludesMethod(endpoint.method) || excludesId(idOf(endpoint)),
        hasTag(set.tags),
        hasFlag(flagFinder(set.flags, set.flagValues)),
        lacksAll(hasTag(set.inverseTags), hasFlag(flagFinder(set.inverseFlags))),
        lacksAll(hasFlag(flagFinder([], set.inverseFlagValues))),
        ...(set.operations ?? []).map(patternTest),
    ];
    return (endpoint) => tests.some((test) => test?.(endpoint));
}
/** `GET::/pets/*`. In the path, `*` is any text and `:name` one segment. Case and a final slash do not count. */
export function patternTest(pattern) {
    const [wanted, ...rest] = pattern.toLowerCase().split('::');
    const source = rest
        .join('::')
        .replace(/\/+$/, '')
        .replace(/\*+|(?<=\/):[a-z_]\w*(?=[/.]|$)|[^\w/]/g, (part) => {
        if (part.startsWith('*'))
            return '.*';
        return part.length > 1 ? '[^/]+' : `\\${part}`;
    });
    const path = new RegExp(`^${source}/?$`, 's');
    return ({ method, route }) => (wanted === '*' || wanted === method) && route !== undefined && path.test(route.toLowerCase());
}
