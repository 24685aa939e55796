import { type Node } from '../tree/node.js';
import { type Api } from './api.js';
export type Direction = 'request' | 'response';
/** A schema with its `$ref`, its `allOf` and the first of its alternatives taken in. */
export declare class Flat {
    readonly parts: readonly Node[];
    constructor(api: Api, schema: Node | undefined);
    get(key: string): Node | undefined;
    /** Those of a base come before those of what extends it. */
    properties(): Map<string, Node>;
    type(): string | undefined;
}
export declare function sampleOf(api: Api, schema: Node | undefined, direction: Direction): Node | undefined;
