import type { Entry, Mapping } from '../../tree/node.js';
import { type Comparator } from './key-order.js';
import type { Placement } from './options.js';
/** Keys that stand next to another key, wherever the order of their object puts that. */
export declare class Placements {
    /** For each key, the keys that it moves with, in order, and the one that gives them their place. */
    private readonly groups;
    constructor(placements: readonly Placement[]);
    /** Without `compare`, the other keys stay as they are, and so does a key whose neighbour is absent. */
    sort(node: Mapping, compare: Comparator<Entry> | undefined): Mapping;
}
