import { entriesOf, get, isTrue, textOf, valuesOf } from '../tree/query.js';
import { text } from './api.js';
import { bodyText, examplesOf, schemaOf } from './examples.js';
import { parameterPairs, styledPairs } from './parameters.js';
import { Flat } from './sample.js';
import { languageOf, plainText } from './serialise.js';
const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';
/** JSON if it is on offer, else the first. */
export function preferred(content) {
    return content.find(([mediaType]) => languageOf(mediaType) === 'json') ?? content[0];
}
/** What a Swagger operation `consumes` or `produces`. */
export function swaggerTypes(api, operation, key) {
    const types = valuesOf(get(operation, key) ?? get(api.root, key)).flatMap((type) => textOf(type) ?? []);
    return types.length > 0 ? types : ['application/json'];
}
export function payloadOf(api, operation, parameters) {
    if (!api.isSwagger)
        return fromContent(api, api.members(api.real(get(operation, 'requestBody')), 'content'));
    const types = swaggerTypes(api, operation, 'consumes');
    const body = parameters.find((parameter) => text(parameter, 'in') === 'body');
    if (body)
        return fromContent(api, types.map((type) => [type, body]));
    const files = new Set(parameters.filter((each) => text(each, 'type') === 'file').map((each) => text(each, 'name')));
    const pairs = parameterPairs(api, parameters, 'formData');
    if (pairs.length === 0)
        return undefined;
    if (files.size === 0 && !types.includes(MULTIPART)) {
        return { mediaType: FORM, body: { mode: 'urlencoded', urlencoded: pairs } };
    }
    const formdata = pairs.map((pair) => part(pair, files.has(pair.key)));
    return { mediaType: MULTIPART, body: { mode: 'formdata', formdata } };
}
function fromContent(api, content) {
    const [offered, owner] = preferred(content) ?? [];
    if (offered === undefined)
        return undefined;
    const mediaType = offered === '*/*' ? 'application/json' : offered;
    const [{ value }] = examplesOf(api, owner, 'request');
    const schema = new Flat(api, schemaOf(owner));
    const language = languageOf(mediaType);
    if (mediaType.startsWith(FORM) && value?.kind !== 'scalar') {
        return { mediaType, body: { mode: 'urlencoded', urlencoded: formFields(api, owner, value, false) } };
    }
    if (mediaType.startsWith(MULTIPART)) {
        return { mediaType, body: { mode: 'formdata', formdata: formFields(api, owner, value, true) } };
    }
    if (isFile(schema) || (!value && language === 'text' && !mediaType.startsWith('text/'))) {
        return { mediaType, body: { mode: 'file', file: { src: null } } };
    }
    const raw = bodyText(api, mediaType, owner, value);
    return { mediaType, body: { mode: 'raw', raw, options: { raw: { language } } } };
}
function formFields(api, owner, value, isMultipart) {
    const properties = new Flat(api, schemaOf(owner)).properties();
    const values = new Map(entriesOf(value).map((entry) => [entry.key, entry.value]));
    const holdsFiles = (schema) => isMultipart && (isFile(schema) || isFile(new Flat(api, schema.get('items'))));
    // An example cannot hold a file, so it tends to leave that field out.
    for (const [key, property] of properties) {
        const schema = new Flat(api, property);
        if (holdsFiles(schema) && !isTrue(schema.get('readOnly')))
            values.set(key, undefined);
    }
    return [...values].flatMap(([key, field]) => {
        const schema = new Flat(api, properties.get(key));
        const encoding = get(owner, 'encoding', key);
        const description = textOf(schema.get('description'));
        if (!isMultipart)
            return styledPairs(api, key, field, encoding, 'form').map((pair) => ({ ...pair, description }));
        return (field?.kind === 'list' ? valuesOf(field) : [field]).map((each) => {
            const implied = each?.kind === 'mapping' ? 'application/json' : undefined;
            const contentType = text(encoding, 'contentType')?.split(',')[0] ?? implied;
            return part({ key, value: plainText(each), description, contentType }, holdsFiles(schema));
        });
    });
}
function part(pair, holdsFile) {
    return holdsFile ? { ...pair, value: undefined, type: 'file', src: [] } : { ...pair, type: 'text' };
}
function isFile(schema) {
    const isRaw = schema.get('contentMediaType') !== undefined && schema.get('contentEncoding') === undefined;
    return isRaw || textOf(schema.get('format')) === 'binary';
}
