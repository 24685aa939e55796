import type { Node } from '../tree/node.js';
import type { Language } from './collection.js';
export declare function languageOf(mediaType: string): Language;
/** With every digit, and the keys in their order. Without `margin` it is one line. */
export declare function jsonText(node: Node, margin?: string): string;
export declare function plainText(node: Node | undefined): string;
/** An element for each property, repeated for each item of a list. */
export declare function xmlText(node: Node, name: string, margin?: string): string;
