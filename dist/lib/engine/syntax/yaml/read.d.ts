import type { Source } from '../../diagnostic.js';
import { type Document } from '../../tree/document.js';
export declare function readYaml(source: Source): Document;
