import { entriesOf, get } from '../tree/query.js';
import type { Resolved } from './references.js';
import { METHODS } from './types.js';

export interface MethodOperation extends Resolved {
  /** In lower case. */
  readonly method: string;
}

const IS_METHOD = new Set<string>(METHODS);

/** The operations that are written in a path item, `additionalOperations` included. */
export function operationsOf({ file, pointer, node }: Resolved): MethodOperation[] {
  const additional = entriesOf(get(node, 'additionalOperations')).filter(({ value }) => value.kind === 'mapping');
  return [
    ...entriesOf(node).flatMap(({ key, value }) => (IS_METHOD.has(key) ? [{ keys: [key], key, value }] : [])),
    ...additional.map(({ key, value }) => ({ keys: ['additionalOperations', key], key, value })),
  ].map(({ keys, key, value }) => ({ method: key.toLowerCase(), file, pointer: [...pointer, ...keys], node: value }));
}
