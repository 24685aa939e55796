import { type Diagnostic } from './diagnostic.js';
import type { Description } from './openapi/description.js';
import { type FormatOptions, type Output } from './options.js';
import type { Node } from './tree/node.js';
export interface FormattedFile {
    readonly path: string;
    readonly text: string;
    readonly root: Node;
    /** The steps that changed it, in order. */
    readonly steps: readonly string[];
}
export interface Formatted {
    /** Empty when any diagnostic is an error. */
    readonly files: readonly FormattedFile[];
    readonly diagnostics: readonly Diagnostic[];
}
/** The whole pipeline, for one description. It yields each of its files, or with `output` the derived ones. */
export declare function formatDescription(source: Description, options: FormatOptions, output?: Output): Formatted;
