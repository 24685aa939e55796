import type { Shape } from './types.js';
/** Learns the shape of a fragment file from the references that lead into it. The first to name a part wins. */
export declare class FragmentShape {
    private whole;
    private readonly top;
    /** A file that only untyped references lead to is data. */
    get shape(): Shape;
    /** Notes that `pointer` leads to a `shape`. Returns the part that has got a type by it, if one has. */
    add(pointer: readonly string[], shape: Shape): {
        pointer: readonly string[];
        shape: Shape;
    } | undefined;
}
