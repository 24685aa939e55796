import { declaredVersion } from '../../openapi/description.js';
import { formatPointer } from '../../openapi/location.js';
import { childOf, childrenOf, follow, keyOf, reach, resolvedAt, resolvedRoot } from '../../openapi/navigate.js';
import { mapReferences, referencesOf } from '../../openapi/references.js';
import { resolverOf } from '../../openapi/resolver.js';
import { pointerOf } from '../../openapi/walk.js';
import { entryOf, get, has, textOf } from '../../tree/query.js';
import { Discriminators } from './discriminators.js';
import { KeyEdits } from './edits.js';
import { PARAMETER_PLACES } from './targets.js';
/** With the two that Swagger 2.0 calls otherwise. */
const SECTIONS = new Map([
    ['schemas', 'componentsSchemas'],
    ['definitions', 'componentsSchemas'],
    ['examples', 'componentsExamples'],
    ['headers', 'componentsHeaders'],
    ['responses', 'componentsResponses'],
    ['requestBodies', 'componentsRequestBodies'],
    ['securitySchemes', 'componentsSecuritySchemes'],
    ['securityDefinitions', 'componentsSecuritySchemes'],
]);
const TARGETS = [
    ...SECTIONS.values(),
    ...[...PARAMETER_PLACES.values()].map((ending) => `componentsParameters${ending}`),
];
const VALID_KEY = /^[\w.-]+$/;
/** Recases the keys of components, with the references, discriminators and security requirements that use them. */
export function recaseComponents(description, casings, context) {
    if (!TARGETS.some(casings))
        return description;
    const edits = new KeyEdits();
    const isSwagger = declaredVersion(resolvedRoot(description).node)?.startsWith('2') === true;
    const sections = componentHolders(description, isSwagger).flatMap((holder) => childrenOf(holder).map((written) => ({ name: keyOf(written), section: follow(description, written) })));
    const schemas = sections.filter(({ name }) => SECTIONS.get(name) === 'componentsSchemas');
    const recaseSchema = casings('componentsSchemas');
    const discriminators = recaseSchema &&
        new Discriminators(description, schemas.flatMap(({ section }) => childrenOf(section)), recaseSchema);
    for (const { name, section } of sections) {
        for (const component of childrenOf(section)) {
            const key = keyOf(component);
            const newKey = casingOf(description, name, component, casings)?.(key) ?? key;
            if (newKey === key)
                continue;
            const where = entryOf(section?.node, key);
            if (isSwagger && discriminators?.sendsNameOf(component)) {
                const reason = 'a discriminator sends that name in payloads, and Swagger 2.0 cannot map it to another';
                context.warn(`"${key}" keeps its casing: ${reason}. Rename it yourself if the payloads change too.`, where);
                continue;
            }
            if (!isSwagger && VALID_KEY.test(key) && !VALID_KEY.test(newKey)) {
                const advice = 'Choose a casing that gives only letters, digits, ".", "-" and "_".';
                context.warn(`"${newKey}" is not a valid name for a component. ${advice}`, where);
            }
            edits.rename(component, newKey);
        }
    }
    const recaseScheme = casings('componentsSecuritySchemes');
    const recaseExample = casings('componentsExamples');
    const inOperation = (_, place) => {
        if (!recaseExample || !has(place.node, 'examples') || pointerOf(place)[0] === 'components')
            return;
        edits.recaseKeys(childOf(resolvedAt(place), 'examples'), recaseExample);
    };
    return edits.apply(recaseBrokenReferences(description, casings), {
        Schema: (schema, place) => discriminators?.withExplicitMapping(schema, place),
        SecurityRequirement: (_, place) => {
            // Since 3.2 a requirement may name its scheme by a URI.
            if (recaseScheme)
                edits.recaseKeys(resolvedAt(place), (key) => recaseSchemeName(key, recaseScheme));
        },
        MediaType: inOperation,
        Parameter: inOperation,
        Header: inOperation,
    });
}
/** A reference to a component that is not there gets the name that the component would have, as in openapi-format. */
function recaseBrokenReferences(description, casings) {
    const resolver = resolverOf(description);
    const respell = (reference) => {
        const [, section = '', name = ''] = /^#\/components\/(\w+)\/([\w.-]+)$/.exec(reference.text) ?? [];
        const target = SECTIONS.get(section);
        const newName = target && !resolver.resolve(reference) ? casings(target)?.(name) : undefined;
        return newName && `#${formatPointer(['components', section, newName])}`;
    };
    return referencesOf(description).some(respell) ? mapReferences(description, respell) : description;
}
/** A fragment that is laid out like a description has components too. */
function componentHolders(description, isSwagger) {
    return [...description.files].flatMap(([file, { document, shape }]) => {
        const root = { node: document.root, file, pointer: [] };
        const isTyped = (key) => shape === 'Root' || (typeof shape === 'object' && 'parts' in shape && shape.parts.has(key));
        if (isSwagger)
            return ['definitions', 'parameters', 'responses'].some(isTyped) ? [root] : [];
        return (isTyped('components') && reach(description, root, 'components')) || [];
    });
}
function casingOf(description, section, component, casings) {
    if (section !== 'parameters') {
        const target = SECTIONS.get(section);
        return target && casings(target);
    }
    const ending = PARAMETER_PLACES.get(textOf(get(follow(description, component)?.node, 'in')));
    return ending && casings(`componentsParameters${ending}`);
}
function recaseSchemeName(key, recase) {
    if (!/[#/]/.test(key))
        return recase(key);
    return key.replace(/(?<=^#\/components\/securitySchemes\/)[^/]+$/, recase);
}
