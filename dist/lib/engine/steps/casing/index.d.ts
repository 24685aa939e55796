import type { Step } from '../../step.js';
import type { CasingSet } from './options.js';
/** Gives each kind of name the casing that the set asks for, and mends whatever spoke of the old name. */
export declare function casing(set: CasingSet): Step;
