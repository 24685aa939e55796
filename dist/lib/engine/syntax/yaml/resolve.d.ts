import type { ScalarValue } from '../../tree/node.js';
/** What unquoted text means in YAML 1.2. A number too large for a double is a number still: its digits are kept. */
export declare function resolvePlain(text: string): ScalarValue;
/** What unquoted text means in a file that declares `%YAML 1.1`. A date stays text, as it does in JSON. */
export declare function resolvePlain11(text: string): ScalarValue;
/** Whether a YAML 1.1 reader takes unquoted text for something else: `no`, `12:30`, `2024-01-01`. */
export declare function misreadByYaml11(text: string): boolean;
/** A tag overrules the quotes. Under any but these four, the text is a string. */
export declare function resolveTagged(text: string, tag: string): ScalarValue;
