import type { Flow } from '../tree/layout.js';
import type { Collection, Entry, Item, Node } from '../tree/node.js';
import { Output } from './output.js';
/** What JSON and YAML share: the text so far, and collections in brackets. */
export declare abstract class FlowPrinter {
    protected readonly output: Output;
    private readonly breaks;
    private readonly indentCharacter;
    protected readonly keepComments: boolean;
    constructor(indentCharacter: string, keepComments: boolean);
    /** A comment, which may come from the other syntax, as this one writes it. Empty if it cannot. */
    protected abstract translate(comment: string): string;
    /** Prints a key and its colon. Returns the margin of the line that the value starts on. */
    protected abstract flowKey(entry: Entry, margin: number): number;
    protected abstract flowValue(node: Node, margin: number, parent: Flow, isItem: boolean): void;
    protected abstract innerMargin(flow: Flow, margin: number): number;
    protected abstract closeMargin(flow: Flow, margin: number): number;
    protected write(piece: string): void;
    protected comment(text: string | undefined): string;
    protected newLine(column: number): void;
    /** `margin` is the indentation of the line that the opening bracket is on. */
    protected flow(node: Collection, flow: Flow, margin: number): void;
    protected comma(_after: Item | Entry): void;
    /** These three return whether what follows must start a new line. */
    private besideInFlow;
    private aboveInFlow;
    private linesInFlow;
}
