export declare const patchEndpointParameterSchema: import("./support/define.js").Rule<{
    endpointDescriptor?: import("./support/options.js").EndpointName | undefined;
    parameterDescriptor: string | {
        name: string;
        in: "body" | "cookie" | "formData" | "header" | "path" | "query" | "querystring";
    };
    parameterDescriptorCorrection?: string | undefined;
    schemaDiff?: Record<string, unknown> | undefined;
    objectDiff?: Record<string, unknown> | undefined;
    patchMethod?: "deepmerge" | "merge" | undefined;
}, {
    endpointDescriptor?: string | import("./support/options.js").EndpointName | undefined;
    parameterDescriptor: string | {
        name: string;
        in: "body" | "cookie" | "formData" | "header" | "path" | "query" | "querystring";
    };
    parameterDescriptorCorrection?: string | undefined;
    schemaDiff?: Record<string, unknown> | undefined;
    objectDiff?: Record<string, unknown> | undefined;
    patchMethod?: "deepmerge" | "merge" | undefined;
}, "patch-endpoint-parameter-schema">;
