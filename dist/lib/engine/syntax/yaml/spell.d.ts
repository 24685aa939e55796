import type { Scalar } from '../../tree/node.js';
import type { PrintOptions } from '../print-options.js';
/** The indentation of the lines of a block scalar that is spelt here. */
export declare const FRESH_MARGIN = 2;
/** In `inline` places (a key, or inside brackets) a scalar stays on one line and has fewer characters to spare. */
export type Setting = 'block' | 'inline';
export declare function isBlockScalar(text: string): boolean;
/** Chooses the text of scalars. New ones are quoted so that YAML 1.1 and 1.2 readers agree. */
export declare class Speller {
    private readonly options;
    private readonly quote;
    private readonly dumped;
    constructor(options: PrintOptions, usualQuote: string | undefined);
    /** The scalar's own text, if it has one that can stand here. */
    written(node: Scalar, setting: Setting): string | undefined;
    fresh({ value, marks }: Scalar, setting: Setting): string;
    /** Existing text as the options want it. Undefined if it must be spelt afresh. */
    restyle(text: string, value: string, inFlow: boolean): string | undefined;
    /** With `formerQuote`, the text keeps its quotes even if it could do without. */
    string(value: string, setting: Setting, formerQuote?: string): string;
    private dump;
}
