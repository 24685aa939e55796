import { type Node } from '../../tree/node.js';
/**
 * Reads printed YAML back as bare parser events, which spares a large file a second tree.
 * False means only that it cannot vouch for the text, as when there are comments, anchors or tags.
 */
export declare function isConfirmedByEvents(root: Node, text: string, withComments: boolean): boolean;
