import type { Step } from '../../step.js';
import type { CasingSet } from '../casing/options.js';
import type { GenerateSet } from './options.js';
/** Gives the operations of the paths an id from a template. `casingSet` is what a later step will do to the ids. */
export declare function generate({ operationIdTemplate: template, overwriteExisting }: GenerateSet, casingSet?: CasingSet): Step;
