import type { Node } from '../tree/node.js';
import { type Api } from './api.js';
import type { Body } from './collection.js';
export interface Payload {
    readonly mediaType: string;
    readonly body: Body;
}
/** JSON if it is on offer, else the first. */
export declare function preferred<Value>(content: readonly [string, Value][]): [string, Value] | undefined;
/** What a Swagger operation `consumes` or `produces`. */
export declare function swaggerTypes(api: Api, operation: Node | undefined, key: string): string[];
export declare function payloadOf(api: Api, operation: Node | undefined, parameters: readonly Node[]): Payload | undefined;
