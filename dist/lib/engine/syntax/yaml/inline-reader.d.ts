import { type AliasEvent, type Event, type MappingEvent, type ScalarEvent, type SequenceEvent } from 'js-yaml';
import type { Source } from '../../diagnostic.js';
import type { Marks, Notes } from '../../tree/layout.js';
import type { Item, Mapping, Node, ScalarValue } from '../../tree/node.js';
import { FlowReader } from '../flow-reader.js';
import { Tally } from '../tally.js';
export type NodeEvent = ScalarEvent | AliasEvent | MappingEvent | SequenceEvent;
export interface Key {
    readonly key: string;
    readonly keyText: string | undefined;
    readonly notes: Notes | undefined;
}
/** Reads scalars, aliases and flow collections. The parser's events give the structure; the cursor, all between. */
export declare abstract class InlineReader extends FlowReader {
    protected readonly events: readonly Event[];
    protected next: number;
    protected readonly quotes: Tally<string>;
    protected resolve: (text: string) => ScalarValue;
    private readonly aliases;
    private readonly hasMergeKey;
    private depth;
    constructor(source: Source);
    protected abstract collection(event: MappingEvent | SequenceEvent, marks: Marks | undefined, margin: number): Node;
    protected commentEnd(start: number): number;
    protected unexpected(wanted: string): never;
    protected peek(): NodeEvent;
    /** Steps past the end of a collection, if that comes next. */
    protected closes(): boolean;
    /** Whether `-`, `?` or `:` stands here on its own. */
    protected atIndicator(indicator: string): boolean;
    /** Reads the anchor and tag of the next node, and moves on to its content. */
    protected marks(): Marks | undefined;
    /** `margin` is the column of the node's owner, or its own if it starts a line. */
    protected node(marks: Marks | undefined, margin: number): Node;
    protected flowCollection(event: MappingEvent | SequenceEvent, marks: Marks | undefined, margin: number): Node;
    protected finishMapping(node: Mapping): Mapping;
    protected inlineKey(margin: number): Key;
    private flowEntry;
    private scalar;
    private flowScalarText;
    /** Its header, without the comment, and its lines. Blank lines at the end are its own only if it keeps them. */
    private blockScalarText;
}
/** A key that is more than simple text keeps its node, for the printer. */
export declare function keyOf(written: Item, explicitKey: boolean): Key;
