import * as z from 'zod';
export declare const casingSetSchema: z.ZodObject<{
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
}, z.core.$strict>;
export type CasingSet = z.infer<typeof casingSetSchema>;
export type CasingTarget = Exclude<keyof CasingSet, `${string}KeepChars` | 'propertiesInAllComponents'>;
