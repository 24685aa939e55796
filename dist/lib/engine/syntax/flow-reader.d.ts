import { type Flow, type Notes } from '../tree/layout.js';
import type { Entry, Item } from '../tree/node.js';
import { Cursor } from './cursor.js';
/** What JSON and YAML share: collections in brackets, and the rule that a key appears once. */
export declare abstract class FlowReader extends Cursor {
    /** The column of the key or dash whose value is being read. */
    protected owner: number;
    private lastFlow;
    private readonly keys;
    private readonly duplicates;
    /** Reports a token that cannot stand here. */
    protected abstract unexpected(wanted: string): never;
    protected failHere(message: string, start?: number): never;
    /**
     * Reads from an opening bracket to its closing one, adding to `members`.
     * `margin` is the indentation of the line that the bracket is on.
     */
    protected readFlow<Member extends Item>(members: Member[], margin: number, readMember: (margin: number) => Member): Flow;
    /** Reads from the end of a key to the start of its value. Notes of `separator: ''` say that there is no colon. */
    protected readColon(): Notes | undefined;
    /** The same few keys recur all through a description. One string for each is lighter, and quicker to compare. */
    protected shared(key: string): string;
    protected checkKeys(entries: readonly Entry[]): void;
    /** Duplicates do not stop the reading, so that one run reports them all. */
    protected failOnDuplicates(): void;
}
export declare function hasRepeatedKey(entries: readonly Entry[]): boolean;
/** An array that was filled by `push` has room for 17 or more. A copy has room for what it holds. */
export declare function fitted<Member>(members: readonly Member[]): readonly Member[];
