export declare const mergeOpenapiSpec: import("./support/define.js").Rule<{
    path: string;
    ignoreOperationCollisions?: boolean | undefined;
    ignoreComponentCollisions?: boolean | undefined;
}, {
    path: string;
    ignoreOperationCollisions?: boolean | undefined;
    ignoreComponentCollisions?: boolean | undefined;
}, "merge-openapi-spec">;
