import { rootFile, walkDescription } from '../openapi/description.js';
import { fromData } from '../tree/data.js';
import { set, withItems, without, withValue } from '../tree/edit.js';
import { item, list } from '../tree/node.js';
import { has, textOf } from '../tree/query.js';
import { changeAt } from './support/changes.js';
import { defineRule } from './support/define.js';
import { options, text } from './support/options.js';
import { member, real, rootSpot } from './support/spots.js';
import { withOnlyTag } from './support/tags.js';
export const setTag = defineRule({
    name: 'set-tag',
    description: 'Gives every operation one tag, and makes it the only one that the description lists. `x-tagGroups` goes with the others.',
    config: options(() => ({ tag: text().describe('The tag.') })),
    apply: (description, { config: { tag } }) => {
        const tagged = walkDescription(description, {
            Operation: (operation) => withOnlyTag(operation, tag),
            Root: (root) => without(has(root, 'tags') ? root : set(root, 'tags', list()), 'x-tagGroups'),
        });
        const tags = real(member(rootSpot(tagged), 'tags'));
        const isIt = (index) => textOf(member(tags, index, 'name')?.node) === tag;
        const keepOne = (written) => {
            const all = written.kind === 'list' ? written : list();
            const only = all.items.find((_, index) => isIt(index)) ?? item(fromData({ name: tag }));
            return withItems(all, [only.value.kind === 'mapping' ? withValue(only, without(only.value, 'parent')) : only]);
        };
        return tags && rootFile(tagged).shape === 'Root' ? changeAt(tagged, tags, keepOne) : tagged;
    },
});
