import type { Node } from '../tree/node.js';
import { has } from '../tree/query.js';
import type { Shape } from './types.js';

/** The shape of a file that no reference leads to. `Extension` says that it is unclear, so nothing is sorted. */
export function guessShape(root: Node, _path: string): Shape {
  return ['openapi', 'swagger', 'paths', 'components'].some((key) => has(root, key)) ? 'Root' : 'Extension';
}
