import * as z from 'zod';
import { keyOf } from '../openapi/navigate.js';
import { patchPayload } from './support/corrections.js';
import { defineRule } from './support/define.js';
import { describedEndpoint, labelOf } from './support/endpoints.js';
import { endpointName, options, text, warnOfStale } from './support/options.js';
import { diff, patchMethod } from './support/patch.js';
import { member, members } from './support/spots.js';
export const patchEndpointResponseSchema = defineRule({
    name: 'patch-endpoint-response-schema',
    description: "Patches the schema of one of an endpoint's responses.",
    config: options(() => ({
        endpointDescriptor: endpointName().describe('The endpoint.'),
        code: z.union([z.int(), text()]).optional().describe('The status code. By default, the lowest of 2xx.'),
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
        const responses = member(endpoint.operation, 'responses');
        const successes = members(responses)
            .map(keyOf)
            .filter((key) => key.startsWith('2'));
        const code = config.code ?? successes.sort()[0] ?? '2xx';
        const response = member(responses, code);
        if (!response) {
            warnOfStale(context, `${code} response in ${labelOf(endpoint)}`, option('code') ?? option('endpointDescriptor'));
            return description;
        }
        const correction = { text: config.correction, form: 'short', option: option('correction') };
        const owner = `the ${code} response of ${labelOf(endpoint)}`;
        return patchPayload(description, response, correction, owner, context, config.contentType);
    },
});
