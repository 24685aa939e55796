import type { Step } from '../step.js';
/** Sets the title, in whichever file holds `info`. */
export declare function rename(title: string): Step;
