import { keyOf } from '../../openapi/navigate.js';
import { entry, mapping } from '../../tree/node.js';
import { warnOfStale } from './options.js';
import { patchAt, patchSchemas } from './patch.js';
import { member, members, real } from './spots.js';
/** What a correction leads to. Undefined if that is neither a mapping nor a schema written as true or false. */
export function corrected(start, text, form) {
    if (!start || text === '') {
        const node = start?.node;
        return node?.kind === 'mapping' || (node?.kind === 'scalar' && typeof node.value === 'boolean') ? start : undefined;
    }
    const [bracket, index] = /^\[(\d*)\]\.?/.exec(text) ?? [];
    if (bracket)
        return corrected(member(start, index || 'items'), text.slice(bracket.length), form);
    const keys = members(start).filter(({ node }) => node.kind !== 'scalar');
    const properties = members(member(start, 'properties'));
    for (const candidates of form === 'short' ? [properties, keys] : [keys, properties]) {
        const [next, rest] = firstStep(candidates, text, keyOf) ?? [];
        const found = next && corrected(next, rest ?? '', form);
        if (found)
            return found;
    }
    return undefined;
}
/** The candidate whose name a text starts with, and the rest of the text. A name may hold dots, so the longest wins. */
export function firstStep(candidates, text, nameOf) {
    const starts = (name) => text.startsWith(name) && /^($|[.[])/.test(text.slice(name.length));
    const [best] = candidates.filter((each) => starts(nameOf(each))).sort((a, b) => nameOf(b).length - nameOf(a).length);
    return best && [best, text.slice(nameOf(best).length).replace(/^\./, '')];
}
/** Patches what a correction leads to in each of some schemas, and warns if it leads nowhere in all. */
export function patchCorrected(description, schemas, { text = '', form, option }, owner, context) {
    const targets = schemas.flatMap((schema) => corrected(schema, text, form) ?? []);
    if (targets.length === 0)
        warnOfStale(context, `${text ? `"${text}"` : 'schema'} in ${owner}`, option);
    return patchSchemas(description, targets, context);
}
/** Patches the schemas of a request body, response or parameter: those of its media types, or else its own. */
export function patchPayload(description, payload, correction, owner, context, contentType) {
    const content = member(payload, 'content');
    const isWanted = (media) => !contentType || keyOf(media).toLowerCase() === contentType.toLowerCase();
    const holders = content ? members(content).filter(isWanted) : [payload];
    if (contentType && (holders.length === 0 || !(content ?? member(payload, 'schema')))) {
        warnOfStale(context, `content type ${contentType} in ${owner}`, context.option('contentType'));
        return description;
    }
    const schemas = holders.flatMap((holder) => member(holder, 'schema') ?? []);
    const mayHaveSchema = (holder) => content !== undefined || member(holder, 'in') !== undefined;
    const bare = correction.text ? [] : holders.filter((holder) => !member(holder, 'schema') && mayHaveSchema(holder));
    const newSchema = mapping([entry('schema', context.option('schemaDiff') ?? mapping())]);
    const filled = bare.reduce((all, holder) => patchAt(all, real(holder) ?? holder, newSchema, context), description);
    return bare.length > 0 && schemas.length === 0 ? filled : patchCorrected(filled, schemas, correction, owner, context);
}
