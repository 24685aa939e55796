import { renameOperationIds } from '../../mend/operation-ids.js';
import { walkDescription } from '../../openapi/description.js';
import { recaseComponents } from './components.js';
import { recaseField } from './edits.js';
import { recaseParameters } from './parameters.js';
import { recaseProperties } from './properties.js';
import { casingsOf } from './targets.js';
/** Gives each kind of name the casing that the set asks for, and mends whatever spoke of the old name. */
export function casing(set) {
    const apply = (description, context) => {
        const casings = casingsOf(set, context.inPlace);
        const parts = [recaseProperties, recaseParameters, recaseOperationIds, recaseProse, recaseComponents];
        return parts.reduce((current, part) => part(current, casings, context, set), description);
    };
    return { name: 'casing', apply };
}
function recaseOperationIds(description, casings) {
    const recase = casings('operationId');
    return recase ? renameOperationIds(description, (id) => id && recase(id)) : description;
}
function recaseProse(description, casings) {
    const fields = ['summary', 'description'].flatMap((key) => {
        const recase = casings(key);
        return recase ? [{ key, recase }] : [];
    });
    if (fields.length === 0)
        return description;
    return walkDescription(description, {
        any: (node, { shape }) => typeof shape === 'string' && shape !== 'Extension'
            ? fields.reduce((current, { key, recase }) => recaseField(current, key, recase), node)
            : node,
    });
}
