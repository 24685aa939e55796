import { type Diagnostic } from '../engine/diagnostic.js';
import { type ConfigKeys } from './options.js';
export type FormatOptions = ConfigKeys & {
    /** The name that messages use. Its extension gives the syntax, which is otherwise told from the text. */
    readonly fileName?: string;
    /** Derives a copy for a file of this name, as the config's `output` does. So do `json`, `yaml` and `postman`. */
    readonly output?: string;
};
export interface FormatResult {
    /** After an error it is the text as it was given, or for a copy empty, so that nothing unfiltered gets out. */
    readonly text: string;
    readonly diagnostics: readonly Diagnostic[];
}
/** Formats one file's text, as `--write` would. It reads no file, and bad input gives diagnostics. */
export declare function format(text: string, options?: FormatOptions): FormatResult;
