import type { FormattedFile } from '../engine/format.js';
import type { Description } from '../engine/openapi/description.js';
import type { Node } from '../engine/tree/node.js';
/** One description's version of a file. */
export interface Claim {
    readonly description: Description;
    readonly file: FormattedFile;
}
export declare function changesData({ description, file }: Claim): boolean;
/**
 * A claim that changes the data wins, if it makes the others' changes too, and no more in the parts that they use.
 * Where only the layout is in question, the first wins.
 */
export declare function settle(claims: readonly Claim[], cwd: string): Claim | undefined;
export declare function refuseShared({ description, file }: Claim, other: Description, advice: string, cwd: string): never;
/** Whether a new version of a file differs from the one that a description expects, in any part that it uses. */
export declare function isAffected(description: Description, { path, root: after }: FormattedFile, expected?: Node): boolean;
