import * as z from 'zod';
export declare const filterSetSchema: z.ZodObject<{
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
}, z.core.$strict>;
export type FilterSet = z.infer<typeof filterSetSchema>;
