import { hasComments, holdsComments } from '../../tree/layout.js';
import { exactNumber } from '../../tree/number.js';
import { entryOf } from '../../tree/query.js';
/** A double holds any number of up to this many characters exactly. */
const SURE_LENGTH = 15;
/**
 * Reads printed JSON back with the runtime's own parser, which is several times as fast as building a tree.
 * False means only that it cannot vouch for the text, as when there are comments.
 */
export function isConfirmedByJsonParse(root, text, withComments) {
    let searchFrom = 0;
    const hasAllDigits = (node) => {
        if (typeof node.value !== 'number' || (node.text?.length ?? 0) <= SURE_LENGTH)
            return true;
        searchFrom = text.indexOf(exactNumber(node) ?? '', searchFrom);
        return searchFrom !== -1;
    };
    const matchesMember = ({ value, notes }, parsed) => !(withComments && holdsComments(notes)) && matches(value, parsed);
    const matchesMapping = (node, parsed) => {
        let count = 0;
        let isOrdered = true;
        for (const key in parsed) {
            const inTurn = node.entries[count++];
            // An object puts keys such as "200" first, so with those it says nothing about the order.
            if (count === 1)
                isOrdered = !/^\d/.test(key);
            const entry = inTurn?.key === key || isOrdered ? inTurn : entryOf(node, key);
            if (entry?.key !== key || !matchesMember(entry, parsed[key]))
                return false;
        }
        return count === node.entries.length;
    };
    const matches = (node, parsed) => {
        if (node.kind === 'scalar')
            return node.value === parsed && hasAllDigits(node);
        if (withComments && hasComments(node.flow))
            return false;
        if (node.kind === 'mapping')
            return isRecord(parsed) && matchesMapping(node, parsed);
        const { items } = node;
        return (Array.isArray(parsed) &&
            parsed.length === items.length &&
            items.every((item, at) => matchesMember(item, parsed[at])));
    };
    try {
        return matches(root, JSON.parse(text));
    }
    catch {
        return false;
    }
}
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
