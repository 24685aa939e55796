import { walkDescription } from '../../openapi/description.js';
import { childOf, childrenOf, keyOf, resolvedAt } from '../../openapi/navigate.js';
import { refOf } from '../../openapi/references.js';
import { has, textOf } from '../../tree/query.js';
/** Each `content` of a request or response, and what Swagger 2.0 has in its place. */
export function contentTypesOf(description) {
    const found = [];
    const add = (holder) => {
        if (!holder || refOf(holder.node) !== undefined)
            return;
        const typeOf = (child) => holder.node.kind === 'list' ? (textOf(child.node) ?? '') : keyOf(child);
        found.push({ holder, members: childrenOf(holder).map((child) => ({ ...child, type: typeOf(child) })) });
    };
    const addFields = (...keys) => (_, place) => {
        for (const key of keys)
            if (has(place.node, key))
                add(childOf(resolvedAt(place), key));
    };
    walkDescription(description, {
        Root: addFields('consumes', 'produces'),
        Operation: addFields('consumes', 'produces'),
        Response: addFields('examples'),
        any: (_, place) => {
            const { shape, parent } = place;
            const isContent = typeof shape === 'object' && 'mapOf' in shape && shape.mapOf === 'MediaType';
            const isElsewhere = parent?.shape === 'Components' || parent?.shape === 'Parameter' || parent?.shape === 'Header';
            if (isContent && !isElsewhere)
                add(resolvedAt(place));
        },
    });
    return found;
}
