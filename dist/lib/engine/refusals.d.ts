import { type Description } from './openapi/description.js';
import type { FormatOptions, Output } from './options.js';
import type { Step } from './step.js';
export declare function refuseUnfitOptions(description: Description, options: FormatOptions, output: Output | undefined): void;
/** Without bundling, an output refers to the source's fragments, which stay as they are. */
export declare function refuseEditsLeftBehind(before: Description, after: Description): void;
/** A bot that commits the result of such a step would commit again on every run. */
export declare function refuseUnsettled(once: Description, steps: readonly Step[]): void;
