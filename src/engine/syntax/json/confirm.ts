import { hasComments, holdsComments } from '../../tree/layout.js';
import type { Item, Mapping, Node, Scalar } from '../../tree/node.js';
import { exactNumber } from '../../tree/number.js';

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
  const matchesMapping = ({ entries }: Mapping, parsed: object): boolean => {
    const keys = Object.keys(parsed);
    // An object puts keys such as "200" first, so with those it says nothing about the order.
    const isOrdered = !/^\d/.test(keys[0] ?? '');
    const matchesEntry = (entry: Mapping['entries'][number], index: number): boolean =>
      (!isOrdered || keys[index] === entry.key) && matchesMember(entry, Reflect.get(parsed, entry.key));
    return keys.length === entries.length && entries.every(matchesEntry);
  };
  const matches = (node: Node, parsed: unknown): boolean => {
    if (node.kind === 'scalar') return node.value === parsed && hasAllDigits(node);
    if (typeof parsed !== 'object' || parsed === null || (withComments && hasComments(node.flow))) return false;
    if (node.kind === 'mapping') return !Array.isArray(parsed) && matchesMapping(node, parsed);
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
