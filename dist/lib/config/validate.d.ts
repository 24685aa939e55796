import * as z from 'zod';
import { type Diagnostic } from '../engine/diagnostic.js';
import type { Node } from '../engine/tree/node.js';
/**
 * Checks a config, or a side file that stands for its key `under`. Each error points at its line.
 * Unknown keys are added to `warnings` and left out.
 */
export declare function validate<Value>(schema: z.ZodType<Value>, node: Node, warnings: Diagnostic[], under?: string): Value;
