import { fail } from '../../diagnostic.js';
import type { Step } from '../../step.js';
import type { GenerateSet } from './options.js';

export function generate(_set: GenerateSet): Step {
  return { name: 'generate', apply: () => fail('This version cannot generate yet. Leave that option out.') };
}
