import type { Place } from '../../openapi/walk.js';
import type { Entry } from '../../tree/node.js';
import { type Comparator } from './key-order.js';
import type { SortOptions } from './options.js';
export interface KeyLists {
    /** The order that a mapping's own key gives it. */
    own(place: Place): Comparator<Entry> | undefined;
    /** The order that it gets as a member of its parent, or as a fragment. */
    inherited(place: Place): Comparator<Entry> | undefined;
}
export declare function keyLists({ baseSortSet, sortSet, preset, order }: SortOptions): KeyLists;
