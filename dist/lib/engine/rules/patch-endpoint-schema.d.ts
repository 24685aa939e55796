export declare const patchEndpointSchema: import("./support/define.js").Rule<{
    endpointDescriptor: import("./support/options.js").EndpointName;
    endpointDescriptorCorrection?: string | undefined;
    schemaDiff: Record<string, unknown>;
    patchMethod?: "deepmerge" | "merge" | undefined;
}, {
    endpointDescriptor: string | import("./support/options.js").EndpointName;
    endpointDescriptorCorrection?: string | undefined;
    schemaDiff: Record<string, unknown>;
    patchMethod?: "deepmerge" | "merge" | undefined;
}, "patch-endpoint-schema">;
