/** The candidate that `name` is most likely a slip for, if any is close. */
export declare function nearestName(name: string, candidates: Iterable<string>): string | undefined;
/** A sentence to append to a message, with its leading space. Empty if no candidate is close. */
export declare function didYouMean(name: string, candidates: Iterable<string>): string;
