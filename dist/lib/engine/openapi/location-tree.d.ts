import type { Location } from './location.js';
/** One location, with what was noted at it and the locations below it that have been asked for. */
export interface Branch<Value> {
    readonly parent: Branch<Value> | undefined;
    readonly children: Map<string, Branch<Value>>;
    readonly values: Value[];
}
/** Values by location, so that all at or below one can be found without a search. Equal locations share a branch. */
export declare class LocationTree<Value> {
    readonly files: Map<string, Branch<Value>>;
    at({ file, pointer }: Location): Branch<Value>;
    /** The values at a location, or else at the closest one above it that has any, with its number of keys. */
    nearest({ file, pointer }: Location): {
        values: readonly Value[];
        depth: number;
    } | undefined;
}
