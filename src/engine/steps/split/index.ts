import { fail } from '../../diagnostic.js';
import type { Step } from '../../step.js';

export function split(): Step {
  return { name: 'split', apply: () => fail('This version cannot split yet. Leave that option out.') };
}
