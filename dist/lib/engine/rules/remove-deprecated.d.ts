export declare const removeDeprecated: import("./support/define.js").Rule<{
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
}, "remove-deprecated">;
