import type { Description } from '../../openapi/description.js';
import type { StepContext } from '../../step.js';
import type { Mapping, Node } from '../../tree/node.js';
export declare function removedSchemes(before: Description, after: Description): ReadonlySet<string>;
/**
 * Drops each way to sign in that needs a removed scheme. Where that leaves no way, the rest of each stays, with a
 * warning. It never leaves `[]` or `{}`, which would declare that anyone may call.
 */
export declare function mendSecurity(owner: Mapping, removed: ReadonlySet<string>, context: StepContext): Node;
