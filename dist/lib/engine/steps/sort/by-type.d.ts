import type { Place } from '../../openapi/walk.js';
import type { Entry, Mapping } from '../../tree/node.js';
import { type Comparator } from './key-order.js';
import type { SortOptions } from './options.js';
import { Placements } from './placement.js';
/** The orders that can apply to one kind of mapping. */
export interface TypeOrder {
    /** What `order` says of it. */
    readonly chosen: Comparator<Entry> | 'original' | undefined;
    /** What the preset says, or else `order.default`. */
    readonly fallback: Comparator<Entry> | undefined;
    readonly placements: Placements | undefined;
}
/** Undefined when the options choose nothing by type. */
export declare function typeOrders({ order, preset }: SortOptions): TypeOrders | undefined;
type TypeOrders = (node: Mapping, place: Place) => TypeOrder | undefined;
export {};
