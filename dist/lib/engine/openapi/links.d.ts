import type { Node } from '../tree/node.js';
import { type Description } from './description.js';
import type { Resolved } from './references.js';
interface Operation {
    readonly operation: Resolved;
    /** Its own, and those of its path item. */
    readonly parameters: readonly Resolved[];
}
/** The exchange that the expressions of a link or callback read from. */
export interface Use extends Operation {
    readonly responses: readonly Resolved[];
}
export declare class Links {
    readonly operations: Operation[];
    private readonly description;
    private readonly byId;
    private readonly byNode;
    private readonly uses;
    constructor(description: Description);
    targetOf({ node, file }: Resolved): Operation | undefined;
    usesOf(linkOrCallback: Node): readonly Use[];
    private add;
}
export {};
