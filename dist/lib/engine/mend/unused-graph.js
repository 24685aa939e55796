import { walkDescription } from '../openapi/description.js';
import { LocationTree } from '../openapi/location-tree.js';
import { follow } from '../openapi/navigate.js';
import { referencesIn, referencesOf, refOf } from '../openapi/references.js';
import { locationOf, resolverOf } from '../openapi/resolver.js';
import { childShape } from '../openapi/shape.js';
import { mapValues } from '../tree/edit.js';
import { get, has, textOf, valuesOf } from '../tree/query.js';
/** What each part of a description needs. */
export function useGraph(description, components) {
    const tree = new LocationTree();
    const resolver = resolverOf(description);
    const use = (from, to, isName) => {
        if (to)
            tree.at(from).values.push({ target: tree.at(to), isName });
    };
    // Bundlers let a fragment write `#/components/…` and mean the root file.
    const inRoot = ({ text }) => text.startsWith('#/') ? resolver.lookUp(text, description.root) : undefined;
    const heirs = [];
    for (const reference of referencesOf(description)) {
        const target = resolver.resolve(reference) ?? inRoot(reference);
        use(locationOf(reference.place), target);
        if (target)
            heirs.push(...heirOf(description, reference, target));
    }
    for (const { parent, child } of subtypes(heirs, tree))
        use(parent, child);
    for (const [from, to] of usesByName(description, components, resolver))
        use(from, to);
    for (const component of components) {
        const text = refOf(component.node);
        const target = text === undefined ? undefined : resolver.lookUp(text, component.file);
        if (target && target.file !== component.file)
            use(target, component, true);
    }
    return tree;
}
function heirOf(description, { place }, target) {
    const child = place.parent?.key === 'allOf' ? place.parent.parent : undefined;
    if (child?.shape !== 'Schema')
        return [];
    return [{ parent: follow(description, target) ?? target, child: locationOf(child) }];
}
/** A discriminator selects among all that extend its schema, at any remove, with no reference to them. */
function subtypes(heirs, tree) {
    const byParent = new Map();
    for (const heir of heirs) {
        const parent = tree.at(heir.parent);
        if (!byParent.get(parent)?.push(heir))
            byParent.set(parent, [heir]);
    }
    const discriminates = ({ parent: { node } }) => [node, ...valuesOf(get(node, 'allOf'))].some((schema) => has(schema, 'discriminator'));
    const found = new Set(heirs.filter(discriminates));
    for (const { child } of found)
        for (const heir of byParent.get(tree.at(child)) ?? [])
            found.add(heir);
    return found;
}
/**
 * Security requirements name schemes, and links name operations. A `$ref` in an example is data, but many tools
 * follow it all the same, so what it names is not thrown away.
 */
function usesByName(description, components, resolver) {
    const schemes = new Map(components.filter((each) => each.section === 'securitySchemes').map((it) => [it.name, it]));
    const operations = new Map();
    const links = [];
    const uses = [];
    walkDescription(description, {
        any: (node, place) => void mapValues(node, (child, key) => {
            if (child.kind === 'scalar' || childShape(place.shape, key) !== 'Literal')
                return child;
            for (const { text } of referencesIn(child, 'Extension', place.file)) {
                uses.push([locationOf(place), resolver.lookUp(text, place.file)]);
            }
            return child;
        }),
        Operation: (node, place) => {
            if (has(node, 'operationId'))
                operations.set(textOf(get(node, 'operationId')), locationOf(place));
        },
        Link: (node, place) => void links.push([locationOf(place), textOf(get(node, 'operationId'))]),
        SecurityRequirement: ({ entries }, place) => {
            for (const { key } of entries) {
                uses.push([locationOf(place), schemes.get(key) ?? resolver.lookUp(key, place.file)]);
            }
        },
    });
    for (const [link, id] of links)
        uses.push([link, operations.get(id)]);
    return uses;
}
