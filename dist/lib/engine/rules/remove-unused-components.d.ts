export declare const removeUnusedComponents: import("./support/define.js").Rule<{
    ignore?: RegExp[] | undefined;
    printDeletedComponents?: boolean | undefined;
}, {
    ignore?: (string | RegExp)[] | undefined;
    printDeletedComponents?: boolean | undefined;
}, "remove-unused-components">;
