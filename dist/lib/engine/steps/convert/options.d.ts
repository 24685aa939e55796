import * as z from 'zod';
export declare const convertTargetSchema: z.ZodPipe<z.ZodPipe<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>, z.ZodTransform<string, string | number>>, z.ZodEnum<{
    "3.0": "3.0";
    3.1: "3.1";
    3.2: "3.2";
}>>;
export type ConvertTarget = z.infer<typeof convertTargetSchema>;
