import { fail } from '../../diagnostic.js';
import type { Step } from '../../step.js';
import type { ConvertTarget } from './options.js';

export function convert(_version: ConvertTarget): Step {
  return { name: 'convert', apply: () => fail('This version cannot convert yet. Leave that option out.') };
}
