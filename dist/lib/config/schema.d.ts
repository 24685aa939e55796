import * as z from 'zod';
export declare const optionsSchema: z.ZodObject<{
    preset: z.ZodOptional<z.ZodEnum<{
        apigenie: "apigenie";
        "openapi-format": "openapi-format";
        prettier: "prettier";
        spec: "spec";
    }>>;
    order: z.ZodOptional<z.ZodType<import("../engine/steps/sort/options.js").Order, import("../engine/steps/sort/options.js").Order, z.core.$ZodTypeInternals<import("../engine/steps/sort/options.js").Order, import("../engine/steps/sort/options.js").Order>>>;
    sortSet: z.ZodOptional<z.ZodObject<{
        sortPathsBy: z.ZodOptional<z.ZodEnum<{
            original: "original";
            path: "path";
            tags: "tags";
        }>>;
    }, z.core.$catchall<z.ZodArray<z.ZodString>>>>;
    sortPathsBy: z.ZodOptional<z.ZodEnum<{
        original: "original";
        path: "path";
        tags: "tags";
    }>>;
    sortComponentsSet: z.ZodOptional<z.ZodArray<z.ZodString>>;
    sortComponentsProps: z.ZodOptional<z.ZodBoolean>;
    sort: z.ZodOptional<z.ZodBoolean>;
    'no-sort': z.ZodOptional<z.ZodBoolean>;
    generateSet: z.ZodOptional<z.ZodObject<{
        operationIdTemplate: z.ZodOptional<z.ZodString>;
        overwriteExisting: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strict>>;
    filterSet: z.ZodOptional<z.ZodObject<{
        methods: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseMethods: z.ZodOptional<z.ZodArray<z.ZodString>>;
        tags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseTags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        operationIds: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseOperationIds: z.ZodOptional<z.ZodArray<z.ZodString>>;
        operations: z.ZodOptional<z.ZodArray<z.ZodString>>;
        flags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseFlags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        flagValues: z.ZodOptional<z.ZodArray<z.ZodRecord<z.ZodString, z.ZodJSONSchema>>>;
        inverseFlagValues: z.ZodOptional<z.ZodArray<z.ZodRecord<z.ZodString, z.ZodJSONSchema>>>;
        requestContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseRequestContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
        responseContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseResponseContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
        unusedComponents: z.ZodOptional<z.ZodArray<z.ZodEnum<{
            [x: string]: string;
        }>>>;
        stripFlags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        preserveEmptyObjects: z.ZodOptional<z.ZodUnion<readonly [z.ZodBoolean, z.ZodArray<z.ZodString>]>>;
        textReplace: z.ZodOptional<z.ZodArray<z.ZodObject<{
            searchFor: z.ZodString;
            replaceWith: z.ZodString;
        }, z.core.$strict>>>;
    }, z.core.$strict>>;
    defaultFilter: z.ZodOptional<z.ZodObject<{
        methods: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseMethods: z.ZodOptional<z.ZodArray<z.ZodString>>;
        tags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseTags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        operationIds: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseOperationIds: z.ZodOptional<z.ZodArray<z.ZodString>>;
        operations: z.ZodOptional<z.ZodArray<z.ZodString>>;
        flags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseFlags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        flagValues: z.ZodOptional<z.ZodArray<z.ZodRecord<z.ZodString, z.ZodJSONSchema>>>;
        inverseFlagValues: z.ZodOptional<z.ZodArray<z.ZodRecord<z.ZodString, z.ZodJSONSchema>>>;
        requestContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseRequestContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
        responseContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseResponseContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
        unusedComponents: z.ZodOptional<z.ZodArray<z.ZodEnum<{
            [x: string]: string;
        }>>>;
        stripFlags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        preserveEmptyObjects: z.ZodOptional<z.ZodUnion<readonly [z.ZodBoolean, z.ZodArray<z.ZodString>]>>;
        textReplace: z.ZodOptional<z.ZodArray<z.ZodObject<{
            searchFor: z.ZodString;
            replaceWith: z.ZodString;
        }, z.core.$strict>>>;
    }, z.core.$strict>>;
    filterInPlace: z.ZodOptional<z.ZodBoolean>;
    overlaySet: z.ZodOptional<z.ZodObject<{
        overlay: z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>;
        extends: z.ZodOptional<z.ZodString>;
        actions: z.ZodArray<z.ZodObject<{
            target: z.ZodString;
            description: z.ZodOptional<z.ZodString>;
            update: z.ZodOptional<z.ZodUnknown>;
            copy: z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodLiteral<true>]>>;
            from: z.ZodOptional<z.ZodString>;
            remove: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$loose>>;
    }, z.core.$loose>>;
    pipeline: z.ZodOptional<z.ZodArray<z.ZodLazy<z.ZodPreprocess<z.ZodOptional<z.ZodDiscriminatedUnion<[z.ZodObject<z.core.$ZodLooseShape, z.core.$strip>, ...z.ZodObject<z.core.$ZodLooseShape, z.core.$strip>[]], "rule">>, unknown>>>>;
    casingSet: z.ZodOptional<z.ZodObject<{
        operationId: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        operationIdKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        summary: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        summaryKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        description: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        descriptionKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        properties: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        propertiesKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        propertiesInAllComponents: z.ZodOptional<z.ZodBoolean>;
        parametersQuery: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        parametersQueryKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        parametersHeader: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        parametersHeaderKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        parametersPath: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        parametersPathKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        parametersCookie: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        parametersCookieKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsSchemas: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsSchemasKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsExamples: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsExamplesKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsHeaders: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsHeadersKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsResponses: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsResponsesKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsRequestBodies: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsRequestBodiesKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsSecuritySchemes: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsSecuritySchemesKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsParametersQuery: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsParametersQueryKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsParametersHeader: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsParametersHeaderKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsParametersPath: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsParametersPathKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsParametersCookie: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsParametersCookieKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strict>>;
    convertTo: z.ZodOptional<z.ZodPipe<z.ZodPipe<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>, z.ZodTransform<string, string | number>>, z.ZodEnum<{
        "3.0": "3.0";
        3.1: "3.1";
        3.2: "3.2";
    }>>>;
    convertToVersion: z.ZodOptional<z.ZodPipe<z.ZodPipe<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>, z.ZodTransform<string, string | number>>, z.ZodEnum<{
        "3.0": "3.0";
        3.1: "3.1";
        3.2: "3.2";
    }>>>;
    rename: z.ZodOptional<z.ZodString>;
    lint: z.ZodOptional<z.ZodObject<{
        'broken-ref': z.ZodOptional<z.ZodEnum<{
            error: "error";
            off: "off";
            warn: "warn";
        }>>;
        'unused-component': z.ZodOptional<z.ZodEnum<{
            error: "error";
            off: "off";
            warn: "warn";
        }>>;
    }, z.core.$strict>>;
    postman: z.ZodOptional<z.ZodBoolean>;
    json: z.ZodOptional<z.ZodBoolean>;
    yaml: z.ZodOptional<z.ZodBoolean>;
    indent: z.ZodOptional<z.ZodInt>;
    keepComments: z.ZodOptional<z.ZodBoolean>;
    lineWidth: z.ZodOptional<z.ZodInt>;
    yamlQuoteStyle: z.ZodOptional<z.ZodEnum<{
        detect: "detect";
        double: "double";
        single: "single";
    }>>;
    yamlCompat: z.ZodOptional<z.ZodEnum<{
        "yaml-1.1": "yaml-1.1";
    }>>;
    verbose: z.ZodOptional<z.ZodUnion<readonly [z.ZodBoolean, z.ZodInt]>>;
}, z.core.$strict>;
export declare const configSchema: z.ZodObject<{
    preset: z.ZodOptional<z.ZodEnum<{
        apigenie: "apigenie";
        "openapi-format": "openapi-format";
        prettier: "prettier";
        spec: "spec";
    }>>;
    order: z.ZodOptional<z.ZodType<import("../engine/steps/sort/options.js").Order, import("../engine/steps/sort/options.js").Order, z.core.$ZodTypeInternals<import("../engine/steps/sort/options.js").Order, import("../engine/steps/sort/options.js").Order>>>;
    sortSet: z.ZodOptional<z.ZodObject<{
        sortPathsBy: z.ZodOptional<z.ZodEnum<{
            original: "original";
            path: "path";
            tags: "tags";
        }>>;
    }, z.core.$catchall<z.ZodArray<z.ZodString>>>>;
    sortPathsBy: z.ZodOptional<z.ZodEnum<{
        original: "original";
        path: "path";
        tags: "tags";
    }>>;
    sortComponentsSet: z.ZodOptional<z.ZodArray<z.ZodString>>;
    sortComponentsProps: z.ZodOptional<z.ZodBoolean>;
    sort: z.ZodOptional<z.ZodBoolean>;
    'no-sort': z.ZodOptional<z.ZodBoolean>;
    generateSet: z.ZodOptional<z.ZodObject<{
        operationIdTemplate: z.ZodOptional<z.ZodString>;
        overwriteExisting: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strict>>;
    filterSet: z.ZodOptional<z.ZodObject<{
        methods: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseMethods: z.ZodOptional<z.ZodArray<z.ZodString>>;
        tags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseTags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        operationIds: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseOperationIds: z.ZodOptional<z.ZodArray<z.ZodString>>;
        operations: z.ZodOptional<z.ZodArray<z.ZodString>>;
        flags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseFlags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        flagValues: z.ZodOptional<z.ZodArray<z.ZodRecord<z.ZodString, z.ZodJSONSchema>>>;
        inverseFlagValues: z.ZodOptional<z.ZodArray<z.ZodRecord<z.ZodString, z.ZodJSONSchema>>>;
        requestContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseRequestContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
        responseContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseResponseContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
        unusedComponents: z.ZodOptional<z.ZodArray<z.ZodEnum<{
            [x: string]: string;
        }>>>;
        stripFlags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        preserveEmptyObjects: z.ZodOptional<z.ZodUnion<readonly [z.ZodBoolean, z.ZodArray<z.ZodString>]>>;
        textReplace: z.ZodOptional<z.ZodArray<z.ZodObject<{
            searchFor: z.ZodString;
            replaceWith: z.ZodString;
        }, z.core.$strict>>>;
    }, z.core.$strict>>;
    defaultFilter: z.ZodOptional<z.ZodObject<{
        methods: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseMethods: z.ZodOptional<z.ZodArray<z.ZodString>>;
        tags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseTags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        operationIds: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseOperationIds: z.ZodOptional<z.ZodArray<z.ZodString>>;
        operations: z.ZodOptional<z.ZodArray<z.ZodString>>;
        flags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseFlags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        flagValues: z.ZodOptional<z.ZodArray<z.ZodRecord<z.ZodString, z.ZodJSONSchema>>>;
        inverseFlagValues: z.ZodOptional<z.ZodArray<z.ZodRecord<z.ZodString, z.ZodJSONSchema>>>;
        requestContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseRequestContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
        responseContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inverseResponseContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
        unusedComponents: z.ZodOptional<z.ZodArray<z.ZodEnum<{
            [x: string]: string;
        }>>>;
        stripFlags: z.ZodOptional<z.ZodArray<z.ZodString>>;
        preserveEmptyObjects: z.ZodOptional<z.ZodUnion<readonly [z.ZodBoolean, z.ZodArray<z.ZodString>]>>;
        textReplace: z.ZodOptional<z.ZodArray<z.ZodObject<{
            searchFor: z.ZodString;
            replaceWith: z.ZodString;
        }, z.core.$strict>>>;
    }, z.core.$strict>>;
    filterInPlace: z.ZodOptional<z.ZodBoolean>;
    overlaySet: z.ZodOptional<z.ZodObject<{
        overlay: z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>;
        extends: z.ZodOptional<z.ZodString>;
        actions: z.ZodArray<z.ZodObject<{
            target: z.ZodString;
            description: z.ZodOptional<z.ZodString>;
            update: z.ZodOptional<z.ZodUnknown>;
            copy: z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodLiteral<true>]>>;
            from: z.ZodOptional<z.ZodString>;
            remove: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$loose>>;
    }, z.core.$loose>>;
    pipeline: z.ZodOptional<z.ZodArray<z.ZodLazy<z.ZodPreprocess<z.ZodOptional<z.ZodDiscriminatedUnion<[z.ZodObject<z.core.$ZodLooseShape, z.core.$strip>, ...z.ZodObject<z.core.$ZodLooseShape, z.core.$strip>[]], "rule">>, unknown>>>>;
    casingSet: z.ZodOptional<z.ZodObject<{
        operationId: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        operationIdKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        summary: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        summaryKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        description: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        descriptionKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        properties: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        propertiesKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        propertiesInAllComponents: z.ZodOptional<z.ZodBoolean>;
        parametersQuery: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        parametersQueryKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        parametersHeader: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        parametersHeaderKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        parametersPath: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        parametersPathKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        parametersCookie: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        parametersCookieKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsSchemas: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsSchemasKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsExamples: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsExamplesKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsHeaders: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsHeadersKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsResponses: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsResponsesKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsRequestBodies: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsRequestBodiesKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsSecuritySchemes: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsSecuritySchemesKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsParametersQuery: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsParametersQueryKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsParametersHeader: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsParametersHeaderKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsParametersPath: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsParametersPathKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        componentsParametersCookie: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
            [x: string]: string;
        }>, unknown>>;
        componentsParametersCookieKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strict>>;
    convertTo: z.ZodOptional<z.ZodPipe<z.ZodPipe<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>, z.ZodTransform<string, string | number>>, z.ZodEnum<{
        "3.0": "3.0";
        3.1: "3.1";
        3.2: "3.2";
    }>>>;
    convertToVersion: z.ZodOptional<z.ZodPipe<z.ZodPipe<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>, z.ZodTransform<string, string | number>>, z.ZodEnum<{
        "3.0": "3.0";
        3.1: "3.1";
        3.2: "3.2";
    }>>>;
    rename: z.ZodOptional<z.ZodString>;
    lint: z.ZodOptional<z.ZodObject<{
        'broken-ref': z.ZodOptional<z.ZodEnum<{
            error: "error";
            off: "off";
            warn: "warn";
        }>>;
        'unused-component': z.ZodOptional<z.ZodEnum<{
            error: "error";
            off: "off";
            warn: "warn";
        }>>;
    }, z.core.$strict>>;
    postman: z.ZodOptional<z.ZodBoolean>;
    json: z.ZodOptional<z.ZodBoolean>;
    yaml: z.ZodOptional<z.ZodBoolean>;
    indent: z.ZodOptional<z.ZodInt>;
    keepComments: z.ZodOptional<z.ZodBoolean>;
    lineWidth: z.ZodOptional<z.ZodInt>;
    yamlQuoteStyle: z.ZodOptional<z.ZodEnum<{
        detect: "detect";
        double: "double";
        single: "single";
    }>>;
    yamlCompat: z.ZodOptional<z.ZodEnum<{
        "yaml-1.1": "yaml-1.1";
    }>>;
    verbose: z.ZodOptional<z.ZodUnion<readonly [z.ZodBoolean, z.ZodInt]>>;
    files: z.ZodOptional<z.ZodUnion<readonly [z.ZodArray<z.ZodString>, z.ZodString]>>;
    output: z.ZodOptional<z.ZodString>;
    bundle: z.ZodOptional<z.ZodBoolean>;
    'no-bundle': z.ZodOptional<z.ZodBoolean>;
    split: z.ZodOptional<z.ZodBoolean>;
    sortFile: z.ZodOptional<z.ZodString>;
    sortComponentsFile: z.ZodOptional<z.ZodString>;
    generateFile: z.ZodOptional<z.ZodString>;
    filterFile: z.ZodOptional<z.ZodString>;
    overlayFile: z.ZodOptional<z.ZodString>;
    casingFile: z.ZodOptional<z.ZodString>;
    $schema: z.ZodOptional<z.ZodString>;
    input: z.ZodOptional<z.ZodString>;
    logger: z.ZodOptional<z.ZodObject<{
        verbose: z.ZodOptional<z.ZodBoolean>;
        minLevel: z.ZodOptional<z.ZodInt>;
    }, z.core.$strict>>;
    ignore: z.ZodOptional<z.ZodUnion<readonly [z.ZodArray<z.ZodString>, z.ZodString]>>;
    targets: z.ZodOptional<z.ZodArray<z.ZodObject<{
        preset: z.ZodOptional<z.ZodEnum<{
            apigenie: "apigenie";
            "openapi-format": "openapi-format";
            prettier: "prettier";
            spec: "spec";
        }>>;
        order: z.ZodOptional<z.ZodType<import("../engine/steps/sort/options.js").Order, import("../engine/steps/sort/options.js").Order, z.core.$ZodTypeInternals<import("../engine/steps/sort/options.js").Order, import("../engine/steps/sort/options.js").Order>>>;
        sortSet: z.ZodOptional<z.ZodObject<{
            sortPathsBy: z.ZodOptional<z.ZodEnum<{
                original: "original";
                path: "path";
                tags: "tags";
            }>>;
        }, z.core.$catchall<z.ZodArray<z.ZodString>>>>;
        sortPathsBy: z.ZodOptional<z.ZodEnum<{
            original: "original";
            path: "path";
            tags: "tags";
        }>>;
        sortComponentsSet: z.ZodOptional<z.ZodArray<z.ZodString>>;
        sortComponentsProps: z.ZodOptional<z.ZodBoolean>;
        sort: z.ZodOptional<z.ZodBoolean>;
        'no-sort': z.ZodOptional<z.ZodBoolean>;
        generateSet: z.ZodOptional<z.ZodObject<{
            operationIdTemplate: z.ZodOptional<z.ZodString>;
            overwriteExisting: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$strict>>;
        filterSet: z.ZodOptional<z.ZodObject<{
            methods: z.ZodOptional<z.ZodArray<z.ZodString>>;
            inverseMethods: z.ZodOptional<z.ZodArray<z.ZodString>>;
            tags: z.ZodOptional<z.ZodArray<z.ZodString>>;
            inverseTags: z.ZodOptional<z.ZodArray<z.ZodString>>;
            operationIds: z.ZodOptional<z.ZodArray<z.ZodString>>;
            inverseOperationIds: z.ZodOptional<z.ZodArray<z.ZodString>>;
            operations: z.ZodOptional<z.ZodArray<z.ZodString>>;
            flags: z.ZodOptional<z.ZodArray<z.ZodString>>;
            inverseFlags: z.ZodOptional<z.ZodArray<z.ZodString>>;
            flagValues: z.ZodOptional<z.ZodArray<z.ZodRecord<z.ZodString, z.ZodJSONSchema>>>;
            inverseFlagValues: z.ZodOptional<z.ZodArray<z.ZodRecord<z.ZodString, z.ZodJSONSchema>>>;
            requestContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
            inverseRequestContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
            responseContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
            inverseResponseContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
            unusedComponents: z.ZodOptional<z.ZodArray<z.ZodEnum<{
                [x: string]: string;
            }>>>;
            stripFlags: z.ZodOptional<z.ZodArray<z.ZodString>>;
            preserveEmptyObjects: z.ZodOptional<z.ZodUnion<readonly [z.ZodBoolean, z.ZodArray<z.ZodString>]>>;
            textReplace: z.ZodOptional<z.ZodArray<z.ZodObject<{
                searchFor: z.ZodString;
                replaceWith: z.ZodString;
            }, z.core.$strict>>>;
        }, z.core.$strict>>;
        defaultFilter: z.ZodOptional<z.ZodObject<{
            methods: z.ZodOptional<z.ZodArray<z.ZodString>>;
            inverseMethods: z.ZodOptional<z.ZodArray<z.ZodString>>;
            tags: z.ZodOptional<z.ZodArray<z.ZodString>>;
            inverseTags: z.ZodOptional<z.ZodArray<z.ZodString>>;
            operationIds: z.ZodOptional<z.ZodArray<z.ZodString>>;
            inverseOperationIds: z.ZodOptional<z.ZodArray<z.ZodString>>;
            operations: z.ZodOptional<z.ZodArray<z.ZodString>>;
            flags: z.ZodOptional<z.ZodArray<z.ZodString>>;
            inverseFlags: z.ZodOptional<z.ZodArray<z.ZodString>>;
            flagValues: z.ZodOptional<z.ZodArray<z.ZodRecord<z.ZodString, z.ZodJSONSchema>>>;
            inverseFlagValues: z.ZodOptional<z.ZodArray<z.ZodRecord<z.ZodString, z.ZodJSONSchema>>>;
            requestContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
            inverseRequestContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
            responseContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
            inverseResponseContent: z.ZodOptional<z.ZodArray<z.ZodString>>;
            unusedComponents: z.ZodOptional<z.ZodArray<z.ZodEnum<{
                [x: string]: string;
            }>>>;
            stripFlags: z.ZodOptional<z.ZodArray<z.ZodString>>;
            preserveEmptyObjects: z.ZodOptional<z.ZodUnion<readonly [z.ZodBoolean, z.ZodArray<z.ZodString>]>>;
            textReplace: z.ZodOptional<z.ZodArray<z.ZodObject<{
                searchFor: z.ZodString;
                replaceWith: z.ZodString;
            }, z.core.$strict>>>;
        }, z.core.$strict>>;
        filterInPlace: z.ZodOptional<z.ZodBoolean>;
        overlaySet: z.ZodOptional<z.ZodObject<{
            overlay: z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>;
            extends: z.ZodOptional<z.ZodString>;
            actions: z.ZodArray<z.ZodObject<{
                target: z.ZodString;
                description: z.ZodOptional<z.ZodString>;
                update: z.ZodOptional<z.ZodUnknown>;
                copy: z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodLiteral<true>]>>;
                from: z.ZodOptional<z.ZodString>;
                remove: z.ZodOptional<z.ZodBoolean>;
            }, z.core.$loose>>;
        }, z.core.$loose>>;
        pipeline: z.ZodOptional<z.ZodArray<z.ZodLazy<z.ZodPreprocess<z.ZodOptional<z.ZodDiscriminatedUnion<[z.ZodObject<z.core.$ZodLooseShape, z.core.$strip>, ...z.ZodObject<z.core.$ZodLooseShape, z.core.$strip>[]], "rule">>, unknown>>>>;
        casingSet: z.ZodOptional<z.ZodObject<{
            operationId: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
                [x: string]: string;
            }>, unknown>>;
            operationIdKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
            summary: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
                [x: string]: string;
            }>, unknown>>;
            summaryKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
            description: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
                [x: string]: string;
            }>, unknown>>;
            descriptionKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
            properties: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
                [x: string]: string;
            }>, unknown>>;
            propertiesKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
            propertiesInAllComponents: z.ZodOptional<z.ZodBoolean>;
            parametersQuery: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
                [x: string]: string;
            }>, unknown>>;
            parametersQueryKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
            parametersHeader: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
                [x: string]: string;
            }>, unknown>>;
            parametersHeaderKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
            parametersPath: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
                [x: string]: string;
            }>, unknown>>;
            parametersPathKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
            parametersCookie: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
                [x: string]: string;
            }>, unknown>>;
            parametersCookieKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
            componentsSchemas: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
                [x: string]: string;
            }>, unknown>>;
            componentsSchemasKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
            componentsExamples: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
                [x: string]: string;
            }>, unknown>>;
            componentsExamplesKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
            componentsHeaders: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
                [x: string]: string;
            }>, unknown>>;
            componentsHeadersKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
            componentsResponses: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
                [x: string]: string;
            }>, unknown>>;
            componentsResponsesKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
            componentsRequestBodies: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
                [x: string]: string;
            }>, unknown>>;
            componentsRequestBodiesKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
            componentsSecuritySchemes: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
                [x: string]: string;
            }>, unknown>>;
            componentsSecuritySchemesKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
            componentsParametersQuery: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
                [x: string]: string;
            }>, unknown>>;
            componentsParametersQueryKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
            componentsParametersHeader: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
                [x: string]: string;
            }>, unknown>>;
            componentsParametersHeaderKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
            componentsParametersPath: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
                [x: string]: string;
            }>, unknown>>;
            componentsParametersPathKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
            componentsParametersCookie: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
                [x: string]: string;
            }>, unknown>>;
            componentsParametersCookieKeepChars: z.ZodOptional<z.ZodArray<z.ZodString>>;
        }, z.core.$strict>>;
        convertTo: z.ZodOptional<z.ZodPipe<z.ZodPipe<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>, z.ZodTransform<string, string | number>>, z.ZodEnum<{
            "3.0": "3.0";
            3.1: "3.1";
            3.2: "3.2";
        }>>>;
        convertToVersion: z.ZodOptional<z.ZodPipe<z.ZodPipe<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>, z.ZodTransform<string, string | number>>, z.ZodEnum<{
            "3.0": "3.0";
            3.1: "3.1";
            3.2: "3.2";
        }>>>;
        rename: z.ZodOptional<z.ZodString>;
        lint: z.ZodOptional<z.ZodObject<{
            'broken-ref': z.ZodOptional<z.ZodEnum<{
                error: "error";
                off: "off";
                warn: "warn";
            }>>;
            'unused-component': z.ZodOptional<z.ZodEnum<{
                error: "error";
                off: "off";
                warn: "warn";
            }>>;
        }, z.core.$strict>>;
        postman: z.ZodOptional<z.ZodBoolean>;
        json: z.ZodOptional<z.ZodBoolean>;
        yaml: z.ZodOptional<z.ZodBoolean>;
        indent: z.ZodOptional<z.ZodInt>;
        keepComments: z.ZodOptional<z.ZodBoolean>;
        lineWidth: z.ZodOptional<z.ZodInt>;
        yamlQuoteStyle: z.ZodOptional<z.ZodEnum<{
            detect: "detect";
            double: "double";
            single: "single";
        }>>;
        yamlCompat: z.ZodOptional<z.ZodEnum<{
            "yaml-1.1": "yaml-1.1";
        }>>;
        verbose: z.ZodOptional<z.ZodUnion<readonly [z.ZodBoolean, z.ZodInt]>>;
        files: z.ZodOptional<z.ZodUnion<readonly [z.ZodArray<z.ZodString>, z.ZodString]>>;
        output: z.ZodNonOptional<z.ZodOptional<z.ZodString>>;
        bundle: z.ZodOptional<z.ZodBoolean>;
        'no-bundle': z.ZodOptional<z.ZodBoolean>;
        split: z.ZodOptional<z.ZodBoolean>;
        sortFile: z.ZodOptional<z.ZodString>;
        sortComponentsFile: z.ZodOptional<z.ZodString>;
        generateFile: z.ZodOptional<z.ZodString>;
        filterFile: z.ZodOptional<z.ZodString>;
        overlayFile: z.ZodOptional<z.ZodString>;
        casingFile: z.ZodOptional<z.ZodString>;
    }, z.core.$strict>>>;
}, z.core.$strict>;
export type Config = z.infer<typeof configSchema>;
