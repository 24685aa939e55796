import type { Stage } from './conversion.js';
export declare const BOUNDS: readonly [{
    readonly inclusive: 'minimum';
    readonly exclusive: 'exclusiveMinimum';
    readonly sign: 1;
}, {
    readonly inclusive: 'maximum';
    readonly exclusive: 'exclusiveMaximum';
    readonly sign: -1;
}];
export declare const OCTET_STREAM = "application/octet-stream";
/** Replaces the keywords of 3.0 that have no meaning, or another one, since 3.1. */
export declare const validForms: Stage;
/** Replaces what is still valid by the form that 3.1 prefers. */
export declare const modernForms: Stage;
