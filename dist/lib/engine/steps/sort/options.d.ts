import * as z from 'zod';
import { type OrderName } from './order-names.js';
export declare const sortSetSchema: z.ZodObject<{
    sortPathsBy: z.ZodOptional<z.ZodEnum<{
        original: "original";
        path: "path";
        tags: "tags";
    }>>;
}, z.core.$catchall<z.ZodArray<z.ZodString>>>;
declare const modeSchema: z.ZodEnum<{
    original: "original";
    sorted: "sorted";
}>;
declare const placementSchema: z.ZodObject<{
    key: z.ZodString;
    before: z.ZodOptional<z.ZodString>;
    after: z.ZodOptional<z.ZodString>;
}, z.core.$strict>;
declare const keySchema: z.ZodUnion<readonly [z.ZodString, z.ZodInt, z.ZodObject<{
    key: z.ZodString;
    before: z.ZodOptional<z.ZodString>;
    after: z.ZodOptional<z.ZodString>;
}, z.core.$strict>]>;
/** The config keys that choose an order. */
export declare const sortKeys: {
    preset: z.ZodEnum<{
        apigenie: "apigenie";
        "openapi-format": "openapi-format";
        prettier: "prettier";
        spec: "spec";
    }>;
    order: z.ZodType<Order, Order, z.core.$ZodTypeInternals<Order, Order>>;
    sortSet: z.ZodObject<{
        sortPathsBy: z.ZodOptional<z.ZodEnum<{
            original: "original";
            path: "path";
            tags: "tags";
        }>>;
    }, z.core.$catchall<z.ZodArray<z.ZodString>>>;
    sortPathsBy: z.ZodEnum<{
        original: "original";
        path: "path";
        tags: "tags";
    }>;
    sortComponentsSet: z.ZodArray<z.ZodString>;
    sortComponentsProps: z.ZodBoolean;
};
export type SortSet = z.infer<typeof sortSetSchema>;
export type Placement = z.infer<typeof placementSchema>;
type Mode = z.infer<typeof modeSchema>;
export type Order = {
    readonly default?: Mode;
} & {
    readonly [Name in OrderName]?: Mode | readonly z.infer<typeof keySchema>[];
};
export type SortOptions = {
    readonly [Key in keyof typeof sortKeys]?: z.infer<(typeof sortKeys)[Key]>;
} & {
    /** What `sortFile` holds. It replaces the default lists, and `sortSet` overrides it. */
    readonly baseSortSet?: SortSet;
};
export {};
