import { get, textOf } from '../tree/query.js';
import { defineRule } from './support/define.js';
import { withOnlyTag } from './support/tags.js';
export const operationIdsToTags = defineRule({
    name: 'operation-ids-to-tags',
    description: "Makes each operation's `operationId` its only tag. One without an id keeps its tags.",
    visit: () => ({
        Operation: (operation) => {
            const id = textOf(get(operation, 'operationId'));
            return id === undefined ? operation : withOnlyTag(operation, id);
        },
    }),
});
