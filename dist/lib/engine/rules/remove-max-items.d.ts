export declare const removeMaxItems: import("./support/define.js").Rule<{
    showUnusedWarning?: boolean | undefined;
}, {
    showUnusedWarning?: boolean | undefined;
}, "remove-max-items">;
