export declare const patchEndpointRequestBodySchema: import("./support/define.js").Rule<{
    endpointDescriptor: import("./support/options.js").EndpointName;
    contentType?: string | undefined;
    correction?: string | undefined;
    schemaDiff: Record<string, unknown>;
    patchMethod?: "deepmerge" | "merge" | undefined;
}, {
    endpointDescriptor: string | import("./support/options.js").EndpointName;
    contentType?: string | undefined;
    correction?: string | undefined;
    schemaDiff: Record<string, unknown>;
    patchMethod?: "deepmerge" | "merge" | undefined;
}, "patch-endpoint-request-body-schema">;
