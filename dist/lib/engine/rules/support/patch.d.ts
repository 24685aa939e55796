import * as z from 'zod';
import { type Description } from '../../openapi/description.js';
import { type Mapping, type Node } from '../../tree/node.js';
import type { RuleContext } from './define.js';
import { type Spot } from './spots.js';
type Diff = z.ZodRecord<z.ZodString, z.ZodUnknown>;
export type PatchContext = RuleContext<{
    readonly patchMethod?: 'merge' | 'deepmerge';
}>;
export declare function diff(description: string): Diff;
export declare function patchMethod(): z.ZodOptional<z.ZodEnum<{
    merge: 'merge';
    deepmerge: 'deepmerge';
}>>;
/** Lays `schemaDiff` over each schema. One that is a shared `$ref` gets the diff beside it, and its target stays. */
export declare function patchSchemas(description: Description, schemas: readonly Spot[], context: PatchContext): Description;
export declare function patchAt(description: Description, target: Spot, given: Node | undefined, context: PatchContext, prepare?: (node: Mapping) => Mapping): Description;
export {};
