import { type Located } from '../../diagnostic.js';
import { type Node } from '../../tree/node.js';
/** Gives each alias the content of its anchor, and refuses a file that would grow without bound when written out. */
export declare class Aliases {
    /** Undefined while the anchor's own node is being read. */
    private readonly anchored;
    private readonly extents;
    private added;
    open(name: string): void;
    close(name: string, node: Node): void;
    resolve(name: string, depth: number, where: Located): Node;
    private extentOf;
}
