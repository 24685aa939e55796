import * as z from 'zod';
export declare const overlaySetSchema: z.ZodObject<{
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
}, z.core.$loose>;
