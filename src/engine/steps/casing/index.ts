import { fail } from '../../diagnostic.js';
import type { Step } from '../../step.js';
import type { CasingSet } from './options.js';

export function casing(_set: CasingSet): Step {
  return { name: 'casing', apply: () => fail('This version cannot casing yet. Leave that option out.') };
}
