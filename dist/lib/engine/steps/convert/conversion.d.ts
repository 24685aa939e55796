import type { Where } from '../../diagnostic.js';
import { type Moves } from '../../mend/moves.js';
import { type Description } from '../../openapi/description.js';
import { type Place, type Visitor } from '../../openapi/walk.js';
import type { StepContext } from '../../step.js';
import type { Mapping } from '../../tree/node.js';
/** Both as in "3.1". */
export interface Versions {
    readonly source: string;
    readonly target: string;
}
/** One walk of a conversion. It changes a node after that node's children, so places keep their old keys. */
export type Stage = (conversion: Conversion) => Visitor;
/** What a stage works with. It notes each key that it moves, and the references through that key follow. */
export declare class Conversion {
    /** As the stage found it. */
    readonly description: Description;
    readonly versions: Versions;
    readonly moves: Moves;
    private readonly context;
    constructor(description: Description, versions: Versions, context: StepContext);
    /** Notes that the last of the keys `from`, which start at `place`, is replaced by the keys `to`. */
    moved(place: Place, from: readonly string[], to: readonly string[]): void;
    rename(node: Mapping, place: Place, from: string, to: string): Mapping;
    /** Keeps keys that the target version lacks as extensions, so that nothing is lost, and warns of each. */
    shelve(node: Mapping, place: Place, keys: readonly string[], what?: string): Mapping;
    cannotSay(what: string, outcome: string, where: Where): void;
    warn(message: string, where: Where): void;
}
/** Converts `files`, and mends the references in all. */
export declare function runStage(stage: Stage, conversion: Conversion, files: ReadonlySet<string>): Description;
