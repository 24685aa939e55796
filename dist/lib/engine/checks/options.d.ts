import * as z from 'zod';
declare const level: z.ZodEnum<{
    error: "error";
    off: "off";
    warn: "warn";
}>;
export declare const lintSchema: z.ZodObject<{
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
}, z.core.$strict>;
export type Level = z.infer<typeof level>;
export type Lint = z.infer<typeof lintSchema>;
export {};
