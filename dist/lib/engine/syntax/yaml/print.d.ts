import type { Document } from '../../tree/document.js';
import type { PrintOptions } from '../print-options.js';
/** Prints a document whose anchors are placed. */
export declare function printYaml(document: Document, options: PrintOptions): string;
