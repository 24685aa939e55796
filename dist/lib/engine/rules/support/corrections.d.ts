import type { Description } from '../../openapi/description.js';
import { type Node } from '../../tree/node.js';
import { type PatchContext } from './patch.js';
import { type Spot } from './spots.js';
export interface Correction {
    readonly text: string | undefined;
    readonly form: 'short' | 'literal';
    /** Where it is written in the config. */
    readonly option: Node | undefined;
}
/** What a correction leads to. Undefined if that is neither a mapping nor a schema written as true or false. */
export declare function corrected(start: Spot | undefined, text: string, form: Correction['form']): Spot | undefined;
/** The candidate whose name a text starts with, and the rest of the text. A name may hold dots, so the longest wins. */
export declare function firstStep<Named>(candidates: readonly Named[], text: string, nameOf: (candidate: Named) => string): [Named, string] | undefined;
/** Patches what a correction leads to in each of some schemas, and warns if it leads nowhere in all. */
export declare function patchCorrected(description: Description, schemas: readonly Spot[], { text, form, option }: Correction, owner: string, context: PatchContext): Description;
/** Patches the schemas of a request body, response or parameter: those of its media types, or else its own. */
export declare function patchPayload(description: Description, payload: Spot, correction: Correction, owner: string, context: PatchContext, contentType?: string): Description;
