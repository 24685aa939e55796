import * as z from 'zod';
import type { Step } from '../engine/step.js';
import { type Node } from '../engine/tree/node.js';
export declare const pipelineSchema: z.ZodArray<z.ZodLazy<z.ZodPreprocess<z.ZodOptional<z.ZodDiscriminatedUnion<[z.ZodObject<z.core.$ZodLooseShape, z.core.$strip>, ...z.ZodObject<z.core.$ZodLooseShape, z.core.$strip>[]], "rule">>, unknown>>>;
/** The files that the rules of a valid `pipeline` read, as the nodes that hold their paths. */
export declare function pipelineFiles(pipeline: Node | undefined): Node[];
/**
 * The steps of a valid `pipeline`. `sideFile` gives the content of a file that `pipelineFiles` named.
 * `minLevel` is that of openapi-modifier's logger, in which 2 is a note and 3 a warning.
 */
export declare function pipelineSteps(pipeline: Node | undefined, sideFile: (path: Node) => Node, minLevel?: number): Step[];
