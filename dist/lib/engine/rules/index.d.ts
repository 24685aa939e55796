export declare const RULES: readonly [import("./support/define.js").Rule<{
    map: Record<string, string>;
}, {
    map: Record<string, string>;
}, "change-content-type">, import("./support/define.js").Rule<{
    map: Record<string, string>;
    ignoreOperationCollisions?: boolean | undefined;
}, {
    map: Record<string, string>;
    ignoreOperationCollisions?: boolean | undefined;
}, "change-endpoints-basepath">, import("./support/define.js").Rule<unknown, unknown, "discriminators-to-one-of">, import("./support/define.js").Rule<{
    enabled?: string[] | undefined;
    disabled?: string[] | undefined;
}, {
    enabled?: string[] | undefined;
    disabled?: string[] | undefined;
}, "filter-by-content-type">, import("./support/define.js").Rule<{
    enabled?: import("./support/options.js").EndpointName[] | undefined;
    enabledPathRegExp?: RegExp[] | undefined;
    disabled?: import("./support/options.js").EndpointName[] | undefined;
    disabledPathRegExp?: RegExp[] | undefined;
    printIgnoredEndpoints?: boolean | undefined;
}, {
    enabled?: (string | import("./support/options.js").EndpointName)[] | undefined;
    enabledPathRegExp?: (string | RegExp)[] | undefined;
    disabled?: (string | import("./support/options.js").EndpointName)[] | undefined;
    disabledPathRegExp?: (string | RegExp)[] | undefined;
    printIgnoredEndpoints?: boolean | undefined;
}, "filter-endpoints">, import("./support/define.js").Rule<{
    path: string;
    ignoreOperationCollisions?: boolean | undefined;
    ignoreComponentCollisions?: boolean | undefined;
}, {
    path: string;
    ignoreOperationCollisions?: boolean | undefined;
    ignoreComponentCollisions?: boolean | undefined;
}, "merge-openapi-spec">, import("./support/define.js").Rule<unknown, unknown, "operation-ids-to-tags">, import("./support/define.js").Rule<{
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
}, "patch-component-schema">, import("./support/define.js").Rule<{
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
}, "patch-endpoint-parameter-schema">, import("./support/define.js").Rule<{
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
}, "patch-endpoint-request-body-schema">, import("./support/define.js").Rule<{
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
}, "patch-endpoint-response-schema">, import("./support/define.js").Rule<{
    endpointDescriptor: import("./support/options.js").EndpointName;
    endpointDescriptorCorrection?: string | undefined;
    schemaDiff: Record<string, unknown>;
    patchMethod?: "deepmerge" | "merge" | undefined;
}, {
    endpointDescriptor: string | import("./support/options.js").EndpointName;
    endpointDescriptorCorrection?: string | undefined;
    schemaDiff: Record<string, unknown>;
    patchMethod?: "deepmerge" | "merge" | undefined;
}, "patch-endpoint-schema">, import("./support/define.js").Rule<{
    prefix?: string | undefined;
}, {
    prefix?: string | undefined;
}, "prefix-paths">, import("./support/define.js").Rule<{
    ignoreComponents?: (string | {
        componentName: string;
    })[] | undefined;
    ignoreEndpoints?: import("./support/options.js").EndpointName[] | undefined;
    ignoreEndpointParameters?: {
        name: string;
        in: "body" | "cookie" | "formData" | "header" | "path" | "query" | "querystring";
        path: string;
        method: string;
    }[] | undefined;
    showDeprecatedDescriptions?: boolean | undefined;
}, {
    ignoreComponents?: (string | {
        componentName: string;
    })[] | undefined;
    ignoreEndpoints?: (string | import("./support/options.js").EndpointName)[] | undefined;
    ignoreEndpointParameters?: {
        name: string;
        in: "body" | "cookie" | "formData" | "header" | "path" | "query" | "querystring";
        path: string;
        method: string;
    }[] | undefined;
    showDeprecatedDescriptions?: boolean | undefined;
}, "remove-deprecated">, import("./support/define.js").Rule<{
    headers?: string[] | undefined;
}, {
    headers?: string[] | undefined;
}, "remove-headers">, import("./support/define.js").Rule<{
    showUnusedWarning?: boolean | undefined;
}, {
    showUnusedWarning?: boolean | undefined;
}, "remove-max-items">, import("./support/define.js").Rule<{
    showUnusedWarning?: boolean | undefined;
}, {
    showUnusedWarning?: boolean | undefined;
}, "remove-min-items">, import("./support/define.js").Rule<{
    ignore?: string[] | undefined;
}, {
    ignore?: string[] | undefined;
}, "remove-operation-id">, import("./support/define.js").Rule<{
    endpointDescriptor: import("./support/options.js").EndpointName;
    parameterDescriptor: {
        name: string;
        in: "body" | "cookie" | "formData" | "header" | "path" | "query" | "querystring";
    };
}, {
    endpointDescriptor: string | import("./support/options.js").EndpointName;
    parameterDescriptor: {
        name: string;
        in: "body" | "cookie" | "formData" | "header" | "path" | "query" | "querystring";
    };
}, "remove-parameter">, import("./support/define.js").Rule<{
    ignore?: RegExp[] | undefined;
    printDeletedComponents?: boolean | undefined;
}, {
    ignore?: (string | RegExp)[] | undefined;
    printDeletedComponents?: boolean | undefined;
}, "remove-unused-components">, import("./support/define.js").Rule<{
    tag: string;
}, {
    tag: string;
}, "set-tag">];
