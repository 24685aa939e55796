import { fail } from '../engine/diagnostic.js';
import type { Node } from '../engine/tree/node.js';
import type { Request } from './request.js';

export async function loadCodeConfig(path: string, _request: Request): Promise<Node> {
  return fail('This version cannot run a JavaScript or TypeScript config yet. Use JSON or YAML.', path);
}
