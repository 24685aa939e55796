import type { Step } from '../step.js';
/** Makes the root file an output at `path`, alone. Its references to other files still lead to them from there. */
export declare function relocate(path: string, isBundled: boolean): Step;
