import { fail } from '../../diagnostic.js';
import type { Step } from '../../step.js';
import type { Node } from '../../tree/node.js';

export function overlay(_document: Node): Step {
  return { name: 'overlay', apply: () => fail('This version cannot overlay yet. Leave that option out.') };
}
