import { fail } from '../../diagnostic.js';
import { referencesOf, targetOf } from '../../openapi/references.js';
import type { Step } from '../../step.js';

/** Brings all that a description reaches into its root file. */
export function bundle(): Step {
  return {
    name: 'bundle',
    apply: (description): typeof description => {
      const outside = referencesOf(description).find(
        (each) => targetOf(each, description.root).file !== description.root,
      );
      return outside ? fail('This version cannot bundle yet. Set bundle: false.', outside.node) : description;
    },
  };
}
