export declare const changeContentType: import("./support/define.js").Rule<{
    map: Record<string, string>;
}, {
    map: Record<string, string>;
}, "change-content-type">;
