import { type Rename, renameKeys } from '../../mend/rename.js';
import { type Description, walkDescription } from '../../openapi/description.js';
import { childrenOf, keyOf } from '../../openapi/navigate.js';
import { type Resolved, refOf } from '../../openapi/references.js';
import type { Visitor } from '../../openapi/walk.js';
import { update, withScalarValue } from '../../tree/edit.js';
import type { Node } from '../../tree/node.js';
import type { Recase } from './casings.js';

/** Collects new keys, by the old keys that lead to them, so that one walk can read all and change values only. */
export class KeyEdits {
  private readonly renames: Rename[] = [];

  rename(member: Resolved, to: string): void {
    if (to !== keyOf(member)) this.renames.push({ at: member, to });
  }

  recaseKeys(parent: Resolved | undefined, recase: Recase): void {
    if (parent?.node.kind !== 'mapping' || refOf(parent.node) !== undefined) return;
    for (const member of childrenOf(parent)) this.rename(member, recase(keyOf(member)));
  }

  /** Runs a visitor that changes no key itself, and then renames all that was collected. */
  apply(description: Description, visitor: Visitor): Description {
    return renameKeys(walkDescription(description, visitor), this.renames);
  }
}

/** Changes a node if it is a string. */
export function recaseText(node: Node, recase: Recase): Node {
  return node.kind === 'scalar' && typeof node.value === 'string' ? withScalarValue(node, recase(node.value)) : node;
}

export function recaseField(node: Node, key: string, recase: Recase): Node {
  return update(node, [key], (value) => recaseText(value, recase));
}
