import { hasComments, holdsComments } from '../../tree/layout.js';
import type { Item, Mapping, Node, Scalar } from '../../tree/node.js';
import { exactNumber } from '../../tree/number.js';
import { entryOf } from '../../tree/query.js';

/** A double holds any number of up to this many characters exactly. */
const SURE_LENGTH = 15;

/**
 * Reads printed JSON back with the runtime's own parser, which is several times as fast as building a tree.
 * False means only that it cannot vouch for the text, as when there are comments.
 */
export function isConfirmedByJsonParse(root: Node, text: string, withComments: boolean): boolean {
  let searchFrom = 0;
  const hasAllDigits = (node: Scalar): boolean => {
    if (typeof node.value !== 'number' || (node.text?.length ?? 0) <= SURE_LENGTH) return true;
    searchFrom = text.indexOf(exactNumber(node) ?? '', searchFrom);
    return searchFrom !== -1;
  };
  const matchesMember = ({ value, notes }: Item, parsed: unknown): boolean =>
    !(withComments && holdsComments(notes)) && matches(value, parsed);
  const matchesMapping = (node: Mapping, parsed: Readonly<Record<string, unknown>>): boolean => {
    let count = 0;
    let isOrdered = true;
    for (const key in parsed) {
      const inTurn = node.entries[count++];
      // An object puts keys such as "200" first, so with those it says nothing about the order.
      if (count === 1) isOrdered = !/^\d/.test(key);
      const entry = inTurn?.key === key || isOrdered ? inTurn : entryOf(node, key);
      if (entry?.key !== key || !matchesMember(entry, parsed[key])) return false;
    }
    return count === node.entries.length;
  };
  const matches = (node: Node, parsed: unknown): boolean => {
    if (node.kind === 'scalar') return node.value === parsed && hasAllDigits(node);
    if (withComments && hasComments(node.flow)) return false;
    if (node.kind === 'mapping') return isRecord(parsed) && matchesMapping(node, parsed);
    const { items } = node;
    return (
      Array.isArray(parsed) &&
      parsed.length === items.length &&
      items.every((item, at) => matchesMember(item, parsed[at]))
    );
  };
  try {
    return matches(root, JSON.parse(text));
  } catch {
    return false;
  }
}

function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
