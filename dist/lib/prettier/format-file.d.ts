/** The text that a full run would leave in a file. Undefined if such a run has nothing to do with the file. */
export declare function formatFile(text: string, filepath: string): Promise<string | undefined>;
