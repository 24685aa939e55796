import type { Document, Syntax } from '../tree/document.js';
export declare const BYTE_ORDER_MARK = "\uFEFF";
/** The syntax that a file's extension promises. */
export declare function syntaxOf(path: string): Syntax | undefined;
/** Reads a whole file. Where the extension does not give the syntax, the text does. Throws a `Failure`. */
export declare function readDocument(content: string, path: string, syntax?: Syntax | undefined): Document;
