export declare const discriminatorsToOneOf: import("./support/define.js").Rule<unknown, unknown, "discriminators-to-one-of">;
