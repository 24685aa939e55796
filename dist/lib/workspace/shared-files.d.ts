import type { FormattedFile } from '../engine/format.js';
import type { Description } from '../engine/openapi/description.js';
/** One description's version of a file. */
export interface Claim {
    readonly description: Description;
    readonly file: FormattedFile;
}
export declare function changesData({ description, file }: Claim): boolean;
/**
 * A claim that changes the data wins, if the others make the same change or use none of what it changes.
 * Where only the layout is in question, a description's own config wins, and otherwise the first.
 */
export declare function settle(claims: readonly [Claim, ...Claim[]], cwd: string): Claim;
export declare function refuseShared({ description, file }: Claim, other: Description, advice: string, cwd: string): never;
/** Whether a new version of a file differs in any part that a description uses. */
export declare function isAffected(description: Description, { path, root: after }: FormattedFile): boolean;
