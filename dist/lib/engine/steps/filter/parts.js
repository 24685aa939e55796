// Finds what a filter removes besides operations: flagged objects, media types and tags.
import { fail } from '../../diagnostic.js';
import { walkDescription } from '../../openapi/description.js';
import { below, locationOf } from '../../openapi/resolver.js';
import { entriesOf, get, has } from '../../tree/query.js';
import { excluder, lowerCased } from './criteria.js';
import { flagFinder } from './flags.js';
const KEYS = [
    'flags',
    'flagValues',
    'inverseFlagValues',
    'requestContent',
    'inverseRequestContent',
    'responseContent',
    'inverseResponseContent',
];
const SCHEMA_CONTENT = ['$ref', 'type', 'properties', 'required', 'items', 'enum', 'allOf', 'anyOf', 'oneOf'];
export function hiddenParts(description, set) {
    const found = [];
    if (!KEYS.some((key) => set[key]?.length))
        return { found, falseFlags: [] };
    const findFlag = flagFinder(set.flags, set.flagValues);
    const findKeeper = flagFinder([], set.inverseFlagValues);
    const keeperKeys = (set.inverseFlagValues ?? []).flatMap((pair) => Object.keys(pair));
    const falseFlags = new Map();
    const flagged = (place, flag) => {
        const isDenial = flag.value.kind === 'scalar' && flag.value.value === false && set.flags?.includes(flag.key);
        if (place.shape === 'Root' || place.shape === 'Info') {
            const advice = 'Move the flag to the parts that it is meant for, or leave this file out.';
            if (!isDenial)
                fail(`"${flag.key}" here would filter out the whole description. ${advice}`, flag);
            return;
        }
        if (isDenial && !falseFlags.has(flag.key))
            falseFlags.set(flag.key, flag);
        found.push(locationOf(annotatedBy(place)));
    };
    /** An item of any list, such as a server, can list the values that it is meant for. */
    const isForOthers = ({ node, shape, key }) => typeof key === 'number' &&
        keeperKeys.some((name) => get(node, name)?.kind === 'list') &&
        !findKeeper?.(node, shape);
    const mediaTypes = (remove, keep) => {
        const excludes = excluder(lowerCased(remove), lowerCased(keep));
        return (owner, place) => {
            for (const { key } of entriesOf(get(owner, 'content'))) {
                if (key !== '$ref' && excludes(key.toLowerCase()))
                    found.push(below(locationOf(place), 'content', key));
            }
        };
    };
    walkDescription(description, {
        any: (node, place) => {
            const flag = findFlag?.(node, place.shape);
            if (flag)
                flagged(place, flag);
            else if (isForOthers(place))
                found.push(locationOf(place));
        },
        RequestBody: mediaTypes(set.requestContent, set.inverseRequestContent),
        Response: mediaTypes(set.responseContent, set.inverseResponseContent),
    });
    return { found, falseFlags: [...falseFlags.values()] };
}
/** `allOf: [$ref, { x-internal: true }]` is how OpenAPI 3.0 puts a key beside a `$ref`, so it flags the whole. */
function annotatedBy(place) {
    const whole = place.shape === 'Schema' && place.parent?.key === 'allOf' ? place.parent.parent : undefined;
    return whole && !SCHEMA_CONTENT.some((key) => has(place.node, key)) ? whole : place;
}
