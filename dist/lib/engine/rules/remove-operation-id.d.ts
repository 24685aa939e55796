export declare const removeOperationId: import("./support/define.js").Rule<{
    ignore?: string[] | undefined;
}, {
    ignore?: string[] | undefined;
}, "remove-operation-id">;
