import * as z from 'zod';
import { walkDescription } from '../openapi/description.js';
import { formatReference } from '../openapi/location.js';
import { locationOf } from '../openapi/resolver.js';
import { withEntries, withKey, without, withValue } from '../tree/edit.js';
import { scalar } from '../tree/node.js';
import { get, textOf } from '../tree/query.js';
import { defineRule } from './support/define.js';
import { options, text, warnOfStale } from './support/options.js';
export const removeOperationId = defineRule({
    name: 'remove-operation-id',
    description: 'Drops `operationId` from every operation. A link that used one gets an `operationRef`.',
    config: options(() => ({ ignore: z.array(text()).optional().describe('The ids to keep.') })),
    apply: (description, context) => {
        const { ignore = [] } = context.config;
        const kept = new Set(ignore);
        const owners = new Map();
        const stripped = walkDescription(description, {
            Operation: (operation, place) => {
                const id = textOf(get(operation, 'operationId'));
                if (id !== undefined)
                    owners.set(id, locationOf(place));
                return kept.has(id ?? '') ? operation : without(operation, 'operationId');
            },
        });
        for (const [index, id] of ignore.entries()) {
            if (!owners.has(id))
                warnOfStale(context, `operationId "${id}"`, context.option('ignore', index));
        }
        return walkDescription(stripped, {
            Link: (link, { file }) => {
                const id = textOf(get(link, 'operationId'));
                const owner = kept.has(id ?? '') ? undefined : owners.get(id);
                if (!owner)
                    return link;
                const target = scalar(formatReference(owner, file).replace(/[{}]/g, encodeURIComponent));
                const entries = link.entries.map((each) => each.key === 'operationId' ? withValue(withKey(each, 'operationRef'), target) : each);
                return withEntries(link, entries);
            },
        });
    },
});
