export declare const changeEndpointsBasepath: import("./support/define.js").Rule<{
    map: Record<string, string>;
    ignoreOperationCollisions?: boolean | undefined;
}, {
    map: Record<string, string>;
    ignoreOperationCollisions?: boolean | undefined;
}, "change-endpoints-basepath">;
