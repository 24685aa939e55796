export declare const filterEndpoints: import("./support/define.js").Rule<{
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
}, "filter-endpoints">;
