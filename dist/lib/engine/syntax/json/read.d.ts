import type { Source } from '../../diagnostic.js';
import type { Document } from '../../tree/document.js';
/** Reads JSON, with the comments and trailing commas that editors allow in it. */
export declare function readJson(source: Source): Document;
