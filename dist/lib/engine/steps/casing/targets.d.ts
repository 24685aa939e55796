import { type Recase } from './casings.js';
import type { CasingSet, CasingTarget } from './options.js';
/** Gives the casing of a target, or undefined if the config leaves that target alone. */
export type Casings = (target: CasingTarget) => Recase | undefined;
export declare function casingsOf(set: CasingSet, inPlace: boolean): Casings;
/** By a parameter's `in`, how the names of its targets end. */
export declare const PARAMETER_PLACES: ReadonlyMap<string | undefined, 'Query' | 'Header' | 'Path' | 'Cookie'>;
