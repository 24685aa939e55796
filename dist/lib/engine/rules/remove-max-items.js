import { defineRule } from './support/define.js';
import { removeKeyword } from './support/keywords.js';
import { flag, options } from './support/options.js';
export const removeMaxItems = defineRule({
    name: 'remove-max-items',
    description: 'Drops `maxItems` from every schema.',
    config: options(() => ({ showUnusedWarning: flag('Warns if no schema has it.') })),
    apply: (description, context) => removeKeyword(description, 'maxItems', context),
});
