export declare const operationIdsToTags: import("./support/define.js").Rule<unknown, unknown, "operation-ids-to-tags">;
