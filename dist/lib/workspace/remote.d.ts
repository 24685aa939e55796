/** Fetches a file within the limits on time and size. Undefined when the server has no such file. */
export declare function fetchFile(url: string): Promise<Uint8Array | undefined>;
