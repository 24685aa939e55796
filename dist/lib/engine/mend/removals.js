// Keeps a description whole when parts of it are removed.
import { rootNode, walkDescription } from '../openapi/description.js';
import { formatPointer } from '../openapi/location.js';
import { mapReferences, referencesOf } from '../openapi/references.js';
import { locationOf, resolverOf } from '../openapi/resolver.js';
import { without } from '../tree/edit.js';
import { get, textOf, valuesOf } from '../tree/query.js';
import { Cascade } from './removals/cascade.js';
import { removeAt } from './removals/edit.js';
import { Operations } from './removals/operations.js';
import { PropertyNames } from './removals/properties.js';
import { mendSecurity, removedSchemes } from './removals/security.js';
import { Tracker } from './removals/tracker.js';
/**
 * Takes out whatever pointed at something that `before` has and `after` lacks: references and what cannot stand
 * without them, `required` entries, discriminator mappings, links and security requirements.
 * A step that also renames must have mended its renames first.
 */
export function mendRemovals(before, after, context) {
    if (before === after)
        return after;
    const { description, dangling } = retarget(before, after);
    const cascade = new Cascade(description);
    for (const reference of referencesOf(description))
        if (dangling.has(reference.node))
            cascade.removeReference(reference);
    return finish(before, description, cascade, context);
}
/** Removes nodes, with the parents that cannot stand without them, and mends the rest. */
export function removeLocations(description, locations, context) {
    if (locations.length === 0)
        return description;
    const cascade = new Cascade(description);
    for (const location of locations)
        cascade.remove(location);
    return finish(description, description, cascade, context);
}
function finish(before, current, cascade, context) {
    for (const link of strandedLinks(before, current, cascade))
        cascade.remove(locationOf(link));
    const after = retarget(current, removeAt(current, cascade.locations)).description;
    const properties = new PropertyNames(before, after);
    const schemes = removedSchemes(before, after);
    const operations = new Operations(before, after, context);
    const tags = removedTags(before, after);
    return walkDescription(after, {
        Schema: (schema, place) => properties.mendSchema(schema, place),
        MediaType: (mediaType, place) => properties.mendMediaType(mediaType, place),
        Root: (root) => mendSecurity(root, schemes, context),
        Operation: (operation, place) => mendSecurity(operations.mend(operation, place), schemes, context),
        PathItem: (pathItem, place) => operations.checkPathParameters(pathItem, place),
        Tag: (tag) => (tags.has(textOf(get(tag, 'parent'))) ? without(tag, 'parent') : tag),
    });
}
/** Corrects the references to list items that have shifted, and finds those whose target has gone. */
function retarget(before, after) {
    const [former, present, tracker] = [resolverOf(before), resolverOf(after), new Tracker(before, after)];
    const dangling = new Set();
    const texts = new Map();
    const examine = (reference) => {
        const was = former.resolve(reference);
        if (!was)
            return;
        const [from, to] = [was, tracker.track(was)].map((at) => at && formatPointer(at.pointer));
        const isByIndex = was.pointer.some((key) => /^\d+$/.test(key)) && reference.text.includes('#/');
        if (!isByIndex ? !present.resolve(reference) : to === undefined)
            dangling.add(reference.node);
        else if (isByIndex && to !== from)
            texts.set(reference.node, `${reference.text.split('#')[0]}#${to}`);
    };
    if (before !== after)
        referencesOf(after).forEach(examine);
    return { description: texts.size > 0 ? mapReferences(after, ({ node }) => texts.get(node)) : after, dangling };
}
function removedTags(before, after) {
    const namesIn = (description) => valuesOf(get(rootNode(description), 'tags')).flatMap((tag) => textOf(get(tag, 'name')) ?? []);
    const left = new Set(namesIn(after));
    return new Set(namesIn(before).filter((name) => !left.has(name)));
}
/** The links whose `operationId` names an operation that has gone, or is about to. */
function strandedLinks(before, current, cascade) {
    const idOf = ({ node }) => textOf(get(node, 'operationId'));
    const survey = (description) => {
        const [operations, links] = [[], []];
        const visitor = {
            Operation: (_, place) => void operations.push(place),
            Link: (_, place) => void links.push(place),
        };
        walkDescription(description, visitor);
        return { operations, links };
    };
    const { operations, links } = survey(current);
    if (links.length === 0)
        return [];
    const had = new Set((before === current ? operations : survey(before).operations).map(idOf));
    const kept = new Set(operations.filter((place) => !cascade.takes(locationOf(place))).map(idOf));
    return links.filter((link) => idOf(link) !== undefined && had.has(idOf(link)) && !kept.has(idOf(link)));
}
