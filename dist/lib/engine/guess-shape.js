import { isExtensionKey } from './openapi/shape.js';
import { METHODS } from './openapi/types.js';
import { SPEC } from './steps/sort/presets/spec.js';
import { entriesOf, get, has, textOf, valuesOf } from './tree/query.js';
const hasAny = (node, ...keys) => keys.some((key) => has(node, key));
const isOneOf = (node, pattern) => pattern.test(textOf(node) ?? '');
const unmarked = () => false;
const { orders } = SPEC;
const KINDS = [
    { type: 'Schema', folder: /^(schema|model|definition)s?$/i, fields: orders.schema, isMarked: isSchema },
    {
        type: 'PathItem',
        folder: /^(path|path-?item|webhook)s?$/i,
        fields: orders.pathItem,
        isMarked: (node) => METHODS.some((method) => get(node, method)?.kind === 'mapping'),
    },
    {
        type: 'Operation',
        folder: /^(operation|path|webhook)s?$/i,
        fields: orders.operation,
        isMarked: (node) => has(node, 'responses') && hasAny(node, 'operationId', 'summary', 'description', 'tags'),
    },
    {
        type: 'Parameter',
        folder: /^param(eter)?s?$/i,
        fields: orders.parameter,
        isMarked: (node) => has(node, 'name') &&
            isOneOf(get(node, 'in'), /^(query(string)?|header|path|cookie|body|formData)$/) &&
            !isOneOf(get(node, 'type'), /^apiKey$/),
    },
    {
        type: 'SecurityScheme',
        folder: /^security(-?(scheme|definition)s?)?$/i,
        fields: orders.securityScheme,
        isMarked: (node) => isOneOf(get(node, 'type'), /^(apiKey|http|basic|mutualTLS|oauth2|openIdConnect)$/),
    },
    {
        type: 'Response',
        folder: /^responses?$/i,
        fields: orders.response,
        isMarked: (node) => has(node, 'description') && hasAny(node, 'headers', 'links'),
    },
    {
        type: 'RequestBody',
        folder: /^request-?(bod(y|ies)|s)$/i,
        fields: orders.requestBody,
        isMarked: (node) => has(node, 'content') && has(node, 'required'),
    },
    { type: 'Link', folder: /^links?$/i, fields: orders.link, isMarked: (node) => has(node, 'operationRef') },
    { type: 'Header', folder: /^headers?$/i, fields: orders.header, isMarked: unmarked },
    { type: 'Example', folder: /^examples?$/i, fields: orders.example, isMarked: unmarked },
];
/** How many folders above a file can speak for it, as in `schemas/billing/Invoice.yaml`. */
const FOLDERS_READ = 3;
/** The shape of a file that no reference leads to. `Extension` says that it is unclear, so nothing is sorted. */
export function guessShape(root, path) {
    if (hasAny(root, 'openapi', 'swagger', 'paths', 'components'))
        return 'Root';
    const members = entriesOf(root).filter(({ key }) => !isExtensionKey(key));
    if (members.length === 0)
        return 'Extension';
    if (members.every(({ key, value }) => key.startsWith('/') && value.kind === 'mapping'))
        return 'Paths';
    const folders = path.split('/').slice(-1 - FOLDERS_READ, -1);
    const folder = folders.findLast((name) => KINDS.some((kind) => kind.folder.test(name))) ?? '';
    if (/^callbacks?$/i.test(folders.at(-1) ?? '') && members.every(({ value }) => typeOf(value, '') === 'PathItem')) {
        return 'Callback';
    }
    const own = typeOf(root, folder);
    if (own)
        return own;
    const [shared, ...others] = new Set(members.map(({ value }) => typeOf(value, folder)));
    return shared && others.length === 0 ? { mapOf: shared } : 'Extension';
}
/** The one type that has all of a mapping's keys, and that its folder or else its own marks point to. */
function typeOf(node, folder) {
    const keys = entriesOf(node).flatMap(({ key }) => (isExtensionKey(key) ? [] : [key]));
    const fitting = KINDS.filter(({ fields }) => Array.isArray(fields) && keys.every((key) => key === '$ref' || fields.includes(key)));
    const byFolder = fitting.filter((kind) => kind.folder.test(folder));
    // What lies in a folder of examples is data, however much it looks like something else.
    const byMarks = /^examples?$/i.test(folder) ? [] : fitting.filter((kind) => kind.isMarked(node));
    const [kind, ...others] = byFolder.length === 1 ? byFolder : byMarks;
    return keys.length > 0 && others.length === 0 ? kind?.type : undefined;
}
function isSchema(node) {
    const type = get(node, 'type');
    const isType = (each) => isOneOf(each, /^(object|array|string|number|integer|boolean)$/);
    return isType(type) || valuesOf(type).some(isType) || hasAny(node, '$schema', 'allOf', 'oneOf', 'anyOf');
}
