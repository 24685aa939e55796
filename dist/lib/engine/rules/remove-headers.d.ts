export declare const removeHeaders: import("./support/define.js").Rule<{
    headers?: string[] | undefined;
}, {
    headers?: string[] | undefined;
}, "remove-headers">;
