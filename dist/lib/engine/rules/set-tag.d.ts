export declare const setTag: import("./support/define.js").Rule<{
    tag: string;
}, {
    tag: string;
}, "set-tag">;
