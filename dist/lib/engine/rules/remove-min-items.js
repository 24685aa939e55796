import { defineRule } from './support/define.js';
import { removeKeyword } from './support/keywords.js';
import { flag, options } from './support/options.js';
export const removeMinItems = defineRule({
    name: 'remove-min-items',
    description: 'Drops `minItems` from every schema.',
    config: options(() => ({ showUnusedWarning: flag('Warns if no schema has it.') })),
    apply: (description, context) => removeKeyword(description, 'minItems', context),
});
