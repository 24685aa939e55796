import type { Node } from '../../tree/node.js';
/**
 * Reads printed JSON back with the runtime's own parser, which is several times as fast as building a tree.
 * False means only that it cannot vouch for the text, as when there are comments.
 */
export declare function isConfirmedByJsonParse(root: Node, text: string, withComments: boolean): boolean;
