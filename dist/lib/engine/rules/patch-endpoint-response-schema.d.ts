export declare const patchEndpointResponseSchema: import("./support/define.js").Rule<{
    endpointDescriptor: import("./support/options.js").EndpointName;
    code?: string | number | undefined;
    contentType?: string | undefined;
    correction?: string | undefined;
    schemaDiff: Record<string, unknown>;
    patchMethod?: "deepmerge" | "merge" | undefined;
}, {
    endpointDescriptor: string | import("./support/options.js").EndpointName;
    code?: string | number | undefined;
    contentType?: string | undefined;
    correction?: string | undefined;
    schemaDiff: Record<string, unknown>;
    patchMethod?: "deepmerge" | "merge" | undefined;
}, "patch-endpoint-response-schema">;
