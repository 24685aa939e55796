import type { OrderName } from '../order-names.js';
export type Preset = {
    /** Compare names as English text does, where punctuation counts for less, and not by character code. */
    readonly collates?: boolean;
    /** A type that is left out keeps its order. */
    readonly orders: {
        readonly [Name in OrderName]?: PresetOrder;
    };
};
/** `fewestParameters` is for paths, and `numbersFirst` puts status codes before ranges such as 2XX. */
export type PresetOrder = 'sorted' | 'fewestParameters' | 'numbersFirst' | readonly string[];
/** A list of keys, from words. */
export declare function keys(...lines: readonly string[]): string[];
