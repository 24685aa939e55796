import type { Shape } from '../../openapi/types.js';
import type { Entry, Node } from '../../tree/node.js';
import type { FilterSet } from './options.js';
/** Finds the flag of an object, which is given with its shape. */
export type FlagFinder = (node: Node, shape: Shape) => Entry | undefined;
/** Where keys are the user's names, as under `properties`, a flag can only be an `x-` key with a scalar. */
export declare function isField({ key, value }: Entry, shape: Shape): boolean;
/** Undefined when there is nothing to look for. */
export declare function flagFinder(keys?: readonly string[], pairs?: FilterSet['flagValues']): FlagFinder | undefined;
