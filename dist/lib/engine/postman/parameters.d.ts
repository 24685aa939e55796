import type { Node } from '../tree/node.js';
import { type Api } from './api.js';
import type { Pair } from './collection.js';
import type { Direction } from './sample.js';
/** An operation's parameters and those of its path, which it may override. */
export declare function parametersOf(api: Api, pathItem: Node | undefined, operation: Node | undefined): Node[];
/** An optional parameter is there, and switched off. */
export declare function parameterPairs(api: Api, parameters: readonly Node[], place: string): Pair[];
/** The example of a parameter or header, as it is sent. */
export declare function valuePairs(api: Api, key: string, owner: Node | undefined, place: string, to: Direction): Pair[];
/** `styled` is the parameter or encoding that has the `style` and `explode`. */
export declare function styledPairs(api: Api, key: string, value: Node | undefined, styled: Node | undefined, usualStyle: string): Pair[];
