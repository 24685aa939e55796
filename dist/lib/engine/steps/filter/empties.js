import { referencesOf } from '../../openapi/references.js';
import { resolverOf } from '../../openapi/resolver.js';
import { childShape } from '../../openapi/shape.js';
import { REMOVE } from '../../openapi/walk.js';
import { mapValues } from '../../tree/edit.js';
/** Required, or a statement even with nothing in them. */
const ALWAYS_KEPT = new Set(['Paths', 'Operation', 'Response', 'SecurityRequirement', 'OAuthFlows', 'Info']);
/** These say something too, but the user may ask for them to go. */
const KEPT_BY_DEFAULT = new Set(['Schema', 'MediaType', 'Extension', 'Example']);
/** The visit, after a node's children, that removes empty objects. */
export function emptyObjectRemover(description, preserve) {
    if (preserve === true)
        return undefined;
    const isAsked = preserve !== undefined;
    const isSpared = (key) => Array.isArray(preserve) && preserve.includes(String(key));
    const leaves = ({ shape, key, parent }) => {
        if (!parent || typeof key === 'number' || isSpared(key) || ALWAYS_KEPT.has(shape) || key === 'scopes')
            return false;
        if (key === 'content' && parent.shape === 'RequestBody')
            return false;
        const isNamed = typeof parent.shape === 'object';
        if (!isAsked)
            return !isNamed && !KEPT_BY_DEFAULT.has(shape);
        if (shape === 'Schema')
            return parent.shape === 'MediaType';
        return !isNamed || parent.key === 'content' || (shape === 'Example' && parent.parent?.shape !== 'Components');
    };
    /** An empty `default` is a value like any other, and an item of a list holds a position. */
    const withoutEmpties = (node, key) => {
        if (node.kind === 'scalar')
            return node;
        const rest = mapValues(node, (child, at) => {
            const inner = withoutEmpties(child, at);
            return inner ?? (key === 'default' && child.kind === 'mapping' ? mapValues(child, () => undefined) : undefined);
        });
        return isEmpty(rest) && typeof key === 'string' && !isSpared(key) ? undefined : rest;
    };
    const isExample = (shape, key) => childShape(shape, key) === 'Literal' && (key === 'example' || key === 'examples' || shape === 'Example');
    let targets;
    const isTarget = (node) => {
        targets ??= targetsIn(description);
        return targets.has(node);
    };
    return (node, place) => {
        const rest = isAsked
            ? mapValues(node, (child, key) => (isExample(place.shape, key) ? withoutEmpties(child, key) : child))
            : node;
        return isEmpty(rest) && leaves(place) && !isTarget(place.node) ? REMOVE : rest;
    };
}
function targetsIn(description) {
    const resolver = resolverOf(description);
    return new Set(referencesOf(description).map((reference) => resolver.resolve(reference)?.node));
}
function isEmpty(node) {
    return node.kind === 'mapping' && node.entries.length === 0;
}
