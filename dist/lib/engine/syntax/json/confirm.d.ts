import { type Node } from '../../tree/node.js';
/**
 * Reads printed JSON back token by token, which spares a large file a second tree.
 * False means only that it cannot vouch for the text, as when there are comments or trailing commas.
 */
export declare function isConfirmedByTokens(root: Node, text: string, withComments: boolean): boolean;
