/** A node, by its file and the keys that lead to it. */
export interface Location {
    readonly file: string;
    readonly pointer: readonly string[];
}
/** What a reference names. `anchor` is set in place of a pointer by a JSON Schema name, as in `#Pet`. */
export interface Target extends Location {
    readonly anchor?: string;
}
/** Whether a file's path is a URL or URN. */
export declare function isRemote(file: string): boolean;
/** What the text of a reference means, when it is written in the file `from`. */
export declare function parseReference(text: string, from: string): Target;
/** The text of a reference to `target`, to be written in the file `from`. */
export declare function formatReference({ file, pointer, anchor }: Target, from: string): string;
/** A JSON Pointer, as it is written after `#`. */
export declare function formatPointer(pointer: readonly string[]): string;
/** A string that is equal for equal locations, for use as a key. */
export declare function locationKey({ file, pointer }: Location): string;
