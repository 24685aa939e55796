import { type Description } from '../../openapi/description.js';
import { type Action } from './action.js';
/**
 * An overlay describes the bundled description, and a fragment may stand for many places in that. So in place an
 * overlay edits the root file alone, and is refused unless each action does there what it would do to the bundle.
 */
export declare function refuseReachIntoFragments(description: Description, actions: readonly Action[]): void;
