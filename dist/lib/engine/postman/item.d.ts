import type { Node } from '../tree/node.js';
import { type Api } from './api.js';
import type { Item } from './collection.js';
export interface Endpoint {
    readonly route: string;
    /** In upper case. */
    readonly method: string;
    readonly pathItem: Node;
    readonly operation: Node | undefined;
}
export declare function itemOf(api: Api, { route, method, pathItem, operation }: Endpoint): Item;
