export declare const removeMinItems: import("./support/define.js").Rule<{
    showUnusedWarning?: boolean | undefined;
}, {
    showUnusedWarning?: boolean | undefined;
}, "remove-min-items">;
