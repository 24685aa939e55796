import { type Node } from '../tree/node.js';
import { type Api } from './api.js';
import { type Direction } from './sample.js';
export interface Example {
    readonly name?: string;
    readonly value: Node | undefined;
}
/** Those of a media type, parameter or header. With none of its own it gets one from its schema. */
export declare function examplesOf(api: Api, owner: Node | undefined, direction: Direction): [Example, ...Example[]];
/** In Swagger a parameter or header is its own schema. */
export declare function schemaOf(owner: Node | undefined): Node | undefined;
export declare function bodyText(api: Api, mediaType: string, owner: Node | undefined, value: Node | undefined): string;
