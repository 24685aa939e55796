export declare const filterByContentType: import("./support/define.js").Rule<{
    enabled?: string[] | undefined;
    disabled?: string[] | undefined;
}, {
    enabled?: string[] | undefined;
    disabled?: string[] | undefined;
}, "filter-by-content-type">;
