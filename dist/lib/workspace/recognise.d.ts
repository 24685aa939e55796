import type { Store } from './store.js';
/**
 * Whether a file that a search came across is a description. One that cannot be parsed counts if it plainly has
 * the key at its top level, so that a broken description is reported and a Helm chart is not.
 */
export declare function isDescription(path: string, bytes: Uint8Array, store: Store): Promise<boolean>;
/** A quick test that spares most files the parser. */
export declare function mayBeDescription(text: string): boolean;
