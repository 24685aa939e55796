import * as z from 'zod';
import { patchPayload } from './support/corrections.js';
import { defineRule } from './support/define.js';
import { describedEndpoint, labelOf, nameOfParameter, parametersOf } from './support/endpoints.js';
import { endpointName, options, text, warnOfStale } from './support/options.js';
import { diff, patchMethod } from './support/patch.js';
import { member } from './support/spots.js';
export const patchEndpointRequestBodySchema = defineRule({
    name: 'patch-endpoint-request-body-schema',
    description: "Patches the schema of an endpoint's request body.",
    config: options(() => ({
        endpointDescriptor: endpointName().describe('The endpoint.'),
        contentType: text().optional().describe('The content type to patch. By default, all.'),
        correction: z.string().optional().describe('A short correction to a part of the schema.'),
        schemaDiff: diff('The keys to set in the schema.'),
        patchMethod: patchMethod(),
    })),
    apply: (description, context) => {
        const { config, option } = context;
        const endpoint = describedEndpoint(description, config.endpointDescriptor, context);
        if (!endpoint)
            return description;
        const { operation, item } = endpoint;
        const body = member(operation, 'requestBody') ??
            [operation, item].flatMap(parametersOf).find((parameter) => nameOfParameter(parameter).in === 'body');
        if (!body) {
            warnOfStale(context, `request body in ${labelOf(endpoint)}`, option('endpointDescriptor'));
            return description;
        }
        const correction = { text: config.correction, form: 'short', option: option('correction') };
        const owner = `the request body of ${labelOf(endpoint)}`;
        return patchPayload(description, body, correction, owner, context, config.contentType);
    },
});
