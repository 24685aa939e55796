import * as z from 'zod';
export declare const generateSetSchema: z.ZodObject<{
    operationIdTemplate: z.ZodOptional<z.ZodString>;
    overwriteExisting: z.ZodOptional<z.ZodBoolean>;
}, z.core.$strict>;
export type GenerateSet = z.infer<typeof generateSetSchema>;
