import type { Style } from '../../tree/document.js';
import { type Flow } from '../../tree/layout.js';
import type { Collection, Entry, Item, Node, Scalar } from '../../tree/node.js';
import { FlowPrinter } from '../flow-printer.js';
import type { PrintOptions } from '../print-options.js';
import { Speller } from './spell.js';
/** Prints aliases, keys, flow scalars and flow collections. */
export declare abstract class InlinePrinter extends FlowPrinter {
    protected readonly indent: number;
    protected readonly speller: Speller;
    private readonly formerIndent;
    /** The least column for a later line of the value at hand: one right of its owner. */
    protected floor: number;
    constructor(style: Style, options: PrintOptions);
    /** An offset of one level follows a new indent. Any other is an alignment of the author's, and stays. */
    protected rescale(offset: number): number;
    protected translate(comment: string): string;
    protected keyText({ key, keyText, source, notes }: Entry, inFlow: boolean): string;
    /** Prints a key that has a node of its own. A colon must not touch an alias, anchor or tag. */
    protected nodeKey(node: Node, margin: number, inFlow: boolean, colonFollows: boolean): void;
    protected flowKey(entry: Entry, margin: number): number;
    protected flowValue(node: Node, margin: number, _parent: Flow, isItem: boolean): void;
    /** Some readers take a comma that touches a colon or a tag for part of it. */
    protected comma(after: Item | Entry): void;
    protected innerMargin({ innerOffset }: Flow, margin: number): number;
    protected closeMargin(flow: Flow, margin: number): number;
    /** The text of a plain or quoted scalar, with any later lines indented from `margin`. */
    protected placeLines(text: string, node: Scalar, margin: number): string;
    private flowScalar;
}
/** An alias, or the anchor and tag that go before a node. */
export declare function marksText({ marks }: Node): string;
export declare function flowOf(node: Collection): Flow;
