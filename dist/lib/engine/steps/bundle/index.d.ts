import type { Step } from '../../step.js';
/** Brings all that a description reaches into its root file. */
export declare function bundle(): Step;
