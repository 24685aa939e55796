import { fail } from '../../diagnostic.js';
import type { Step } from '../../step.js';
import type { FilterSet } from './options.js';

export function filter(_set: FilterSet): Step {
  return { name: 'filter', apply: () => fail('This version cannot filter yet. Leave that option out.') };
}
