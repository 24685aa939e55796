import type { Step } from '../../step.js';
/** Gives each path and component of a one-file description a file of its own, beside the root. */
export declare function split(): Step;
