import type { Description } from '../../openapi/description.js';
import { type Mapping } from '../../tree/node.js';
import { type Endpoint } from './endpoints.js';
import { type Spot } from './spots.js';
/** Gives an operation its own copies of some parameters of its path, unless it overrides them. */
export declare function withOwnParameters(description: Description, { operation }: Endpoint, parameters: Spot[]): Description;
/**
 * One path item, to be written in `file`, with the operations of all. Of two with one method the later stays.
 * Where the items differ in their parameters or servers, those move into the operations that they were for.
 */
export declare function joinPathItems(items: readonly Spot[], file: string): Mapping;
