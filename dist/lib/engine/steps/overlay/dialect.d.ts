/** The filter function that stands for `=~`. The standard's `search` has no flags, anchors or `\d`. */
export declare const REGEX_FUNCTION = "regex";
export declare function toStandardPath(path: string): string;
