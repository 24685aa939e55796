export declare const patchComponentSchema: import("./support/define.js").Rule<{
    descriptor: string | {
        componentName: string;
        correction?: string | undefined;
    };
    schemaDiff: Record<string, unknown>;
    patchMethod?: "deepmerge" | "merge" | undefined;
}, {
    descriptor: string | {
        componentName: string;
        correction?: string | undefined;
    };
    schemaDiff: Record<string, unknown>;
    patchMethod?: "deepmerge" | "merge" | undefined;
}, "patch-component-schema">;
