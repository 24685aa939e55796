import { type Diagnostic } from '../../diagnostic.js';
import { type Description } from '../../openapi/description.js';
import type { StepContext } from '../../step.js';
export interface Bundle {
    readonly description: Description;
    /** One for each reference that could not be followed. */
    readonly errors: readonly Diagnostic[];
}
export declare function bundled(description: Description, warn: StepContext['warn']): Bundle;
