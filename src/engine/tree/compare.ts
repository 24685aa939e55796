import type { Node, Scalar } from './node.js';
import { sameNumber } from './number.js';
import { packedOf } from './packed.js';
import { entryOf } from './query.js';

/** Whether two nodes mean the same, whatever their spelling, comments and key order. */
export function sameData(left: Node | undefined, right: Node | undefined): boolean {
  if (left === right) return true;
  if (left?.kind === 'scalar' && right?.kind === 'scalar') return sameScalar(left, right);
  if (left && right && arePackedFromSameText(left, right)) return true;
  if (left?.kind === 'list' && right?.kind === 'list') {
    if (left.items.length !== right.items.length) return false;
    return left.items === right.items || left.items.every(({ value }, at) => sameData(value, right.items[at]?.value));
  }
  if (left?.kind !== 'mapping' || right?.kind !== 'mapping') return false;
  if (left.entries.length !== right.entries.length) return false;
  return (
    left.entries === right.entries ||
    left.entries.every(({ key, value }) => sameData(value, entryOf(right, key)?.value))
  );
}

/** Only the order of their keys can differ. */
function arePackedFromSameText(left: Node, right: Node): boolean {
  return left.start === right.start && left.source === right.source && Boolean(packedOf(left) && packedOf(right));
}

export function sameScalar(left: Scalar, right: Scalar): boolean {
  return typeof left.value === 'number' ? sameNumber(left, right) : left.value === right.value;
}
