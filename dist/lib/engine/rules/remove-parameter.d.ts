export declare const removeParameter: import("./support/define.js").Rule<{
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
}, "remove-parameter">;
