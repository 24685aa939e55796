import { type Description } from '../../openapi/description.js';
import type { StepContext } from '../../step.js';
import type { Stage } from './conversion.js';
/** Takes out what is new in 3.1. */
export declare const downTo30: readonly Stage[];
/** A scheme cannot be kept as an extension while requirements name it. */
export declare function withoutMutualTls(description: Description, context: StepContext): Description;
