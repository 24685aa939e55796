import { type Document, type Syntax } from '../tree/document.js';
import type { PrintOptions } from './print-options.js';
/** A copy for a new file. It leaves behind the byte-order mark, and what only the other syntax can say. */
export declare function withSyntax(document: Document, syntax: Syntax): Document;
/** Prints a document, reads the text back and compares it with the tree. A mismatch is a `Failure`. */
export declare function printDocument(document: Document, path: string, options?: PrintOptions): string;
