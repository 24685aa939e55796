/** An operation that is to get an id. */
export interface Request {
    readonly current: string | undefined;
    /** What the template gives it: more than one if several paths share it. */
    readonly wanted: readonly [string, ...string[]];
}
/**
 * Finds each request an id that no other has, by adding `_2`, `_3` and so on. Ids are compared by `finalForm`, their
 * spelling after the casing. An id that already fits stays, so neither sorting nor a new operation renumbers others.
 */
export declare function uniqueIds<Each extends Request>(requests: readonly Each[], reserved: readonly string[], finalForm: (id: string) => string): Map<Each, string>;
