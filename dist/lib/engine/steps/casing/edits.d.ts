import { type Description } from '../../openapi/description.js';
import { type Resolved } from '../../openapi/references.js';
import type { Visitor } from '../../openapi/walk.js';
import type { Node } from '../../tree/node.js';
import type { Recase } from './casings.js';
/** Collects new keys, by the old keys that lead to them, so that one walk can read all and change values only. */
export declare class KeyEdits {
    private readonly renames;
    rename(member: Resolved, to: string): void;
    recaseKeys(parent: Resolved | undefined, recase: Recase): void;
    /** In data, `$ref` is a key like any other. */
    recaseData(parent: Resolved, recase: Recase): void;
    /** Runs a visitor that changes no key itself, and then renames all that was collected. */
    apply(description: Description, visitor: Visitor): Description;
}
/** Changes a node if it is a string. */
export declare function recaseText(node: Node, recase: Recase): Node;
export declare function recaseField(node: Node, key: string, recase: Recase): Node;
