import type { Document } from '../../tree/document.js';
import type { PrintOptions } from '../print-options.js';
export declare function printJson(document: Document, options: PrintOptions): string;
