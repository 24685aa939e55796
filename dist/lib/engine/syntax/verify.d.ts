import type { Document } from '../tree/document.js';
/** Reads printed text back, and fails unless it holds the document's data, in its order, with its comments. */
export declare function readBack(document: Document, text: string, path: string, withComments: boolean): Document;
