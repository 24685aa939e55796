import type { StepContext } from '../../step.js';
import type { Node } from '../../tree/node.js';
import type { Draft, Key } from './draft.js';
import { type JsonPath } from './json-path.js';
export interface Action {
    readonly target: JsonPath;
    readonly remove: boolean;
    readonly update: Node | undefined;
    readonly copy: JsonPath | undefined;
    /** Overlay 1.1 makes it an error to update a mapping with a scalar, or the reverse. In 1.0 the update replaces it. */
    readonly checksKinds: boolean;
}
/** What an action did: where, and which values it merged there. */
export interface Effect {
    readonly matches: readonly (readonly Key[])[];
    readonly values: readonly Node[];
}
export declare function actionsOf(overlay: Node): Action[];
export declare function perform(action: Action, root: Draft, warn: StepContext['warn']): Effect;
