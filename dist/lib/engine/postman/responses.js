import { isExtensionKey } from '../openapi/shape.js';
import { entry, mapping } from '../tree/node.js';
import { entriesOf, get } from '../tree/query.js';
import { text } from './api.js';
import { preferred, swaggerTypes } from './body.js';
import { bodyText, examplesOf } from './examples.js';
import { valuePairs } from './parameters.js';
import { languageOf } from './serialise.js';
/** One for each status, or for each of its named examples. */
export function answersOf(api, operation) {
    return api.members(operation, 'responses').flatMap(([status, response]) => {
        if (isExtensionKey(status))
            return [];
        const title = text(response, 'summary') ?? text(response, 'description')?.trim().split('\n')[0];
        const name = title ? `${status} ${title}` : status;
        const code = /^\d(\d\d|XX)$/i.test(status) ? Number(status.replace(/X/gi, '0')) : undefined;
        const header = api
            .members(response, 'headers')
            .filter(([key]) => key.toLowerCase() !== 'content-type')
            .flatMap(([key, each]) => valuePairs(api, key, each, 'header', 'response'));
        const content = api.isSwagger ? swaggerContent(api, operation, response) : api.members(response, 'content');
        const [mediaType, owner] = preferred(content) ?? [];
        if (mediaType === undefined)
            return [{ name, code, header }];
        return examplesOf(api, owner, 'response').map((example, _, all) => ({
            name: all.length > 1 ? `${name} (${example.name})` : name,
            code,
            header: [{ key: 'Content-Type', value: mediaType }, ...header],
            body: bodyText(api, mediaType, owner, example.value),
            _postman_previewlanguage: languageOf(mediaType),
        }));
    });
}
/** A Swagger response as media types. */
function swaggerContent(api, operation, response) {
    const examples = entriesOf(get(response, 'examples'));
    const schema = entriesOf(response).filter(({ key }) => key === 'schema');
    if (examples.length > 0)
        return examples.map(({ key, value }) => [key, mapping([...schema, entry('example', value)])]);
    return schema.length > 0 ? swaggerTypes(api, operation, 'produces').map((type) => [type, mapping(schema)]) : [];
}
