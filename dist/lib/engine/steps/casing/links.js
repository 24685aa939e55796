import { mapValues, update } from '../../tree/edit.js';
import { recaseText } from './edits.js';
/** Changes each string of a link that may hold expressions. */
export function mapExpressions(link, change) {
    const inValue = (node) => (node.kind === 'scalar' ? recaseText(node, change) : mapValues(node, inValue));
    return update(update(link, ['parameters'], inValue), ['requestBody'], inValue);
}
/** An expression is a whole string, or stands in braces within one. */
const BODY_POINTER = /(?<=^|\{)\$(request|response)\.body#\/([^}]*)/g;
const PARAMETER = /(?<=^|\{)\$request\.(query|header|path|cookie)\.([^}]*)/g;
/** Recases the properties in `$request.body#/…` and `$response.body#/…`. */
export function recaseBodyPointer(uses, names) {
    const { schemas } = names;
    return (text) => text.replace(BODY_POINTER, (_, side, pointer) => {
        const bodies = uses.flatMap(({ operation, parameters, responses }) => side === 'request'
            ? schemas.ofRequest(operation, parameters)
            : responses.flatMap((response) => schemas.ofContent(response)));
        const keys = pointer.split('/').map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
        const recased = names.ofPointer(bodies, keys).map((key) => key.replaceAll('~', '~0').replaceAll('/', '~1'));
        return `$${side}.body#/${recased.join('/')}`;
    });
}
/** Renames the parameter in `$request.query.name` and its like. */
export function renameParameterIn(rename) {
    return (text) => text.replace(PARAMETER, (_, place, name) => `$request.${place}.${rename(place, name)}`);
}
