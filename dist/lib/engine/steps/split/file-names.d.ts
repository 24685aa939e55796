/** As openapi-format spells it: `/pets/{id}` is `pets_{id}`. */
export declare function pathStem(path: string): string;
/** Gives out names that stay inside their folder, and apart on file systems that ignore case. */
export declare class FileNames {
    private readonly taken;
    private readonly lastSuffixes;
    /** A path without an extension. */
    take(folder: string, name: string): string;
}
