export declare const prefixPaths: import("./support/define.js").Rule<{
    prefix?: string | undefined;
}, {
    prefix?: string | undefined;
}, "prefix-paths">;
