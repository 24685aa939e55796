import { type Diagnostic } from './diagnostic.js';
import type { Description } from './openapi/description.js';
import type { Step } from './step.js';
/** A description on its way through the steps, with what they changed and said. */
export declare class Pass {
    description: Description;
    readonly diagnostics: Diagnostic[];
    private readonly context;
    private readonly verbose;
    private readonly changes;
    constructor(description: Description, inPlace: boolean, verbose?: boolean);
    run(steps: readonly Step[]): void;
    report(diagnostics: readonly Diagnostic[]): void;
    /** An output owes its text to every step that changed anything. */
    stepsThatChanged(path: string): string[];
    private record;
}
