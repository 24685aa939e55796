import * as z from 'zod';
import type { Step } from '../engine/step.js';
import type { Node } from '../engine/tree/node.js';

export const pipelineSchema = z.array(z.never('This version has no rules yet. Remove this entry.'));

/** The files that the rules of a valid `pipeline` read, as the nodes that hold their paths. */
export function pipelineFiles(_pipeline: Node | undefined): Node[] {
  return [];
}

/** The steps of a valid `pipeline`. `sideFile` gives the content of a file that `pipelineFiles` named. */
export function pipelineSteps(_pipeline: Node | undefined, _sideFile: (path: Node) => Node): Step[] {
  return [];
}
