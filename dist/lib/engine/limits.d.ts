/** Each is far above what real descriptions need, and low enough that a refusal comes quickly. */
export declare const LIMITS: {
    readonly fileBytes: number;
    /** Mappings and lists inside one another. */
    readonly depth: 400;
    /** Values that the aliases of one file add when they are written out. */
    readonly aliasedValues: 2000000;
    /** References that lead straight to another reference. */
    readonly referenceChain: 200;
    /** For each `http(s)` file. */
    readonly remoteBytes: number;
    readonly remoteSeconds: 30;
    /** `http(s)` files in one run. */
    readonly remoteFiles: 500;
};
export declare function checkFileSize(bytes: number, path: string): void;
