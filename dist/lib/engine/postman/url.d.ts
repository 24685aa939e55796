import type { Node } from '../tree/node.js';
import { type Api } from './api.js';
import type { Pair, Url } from './collection.js';
/** The variable for the first server of the first owner that has any, or else of the description. */
export declare function baseUrl(api: Api, ...owners: (Node | undefined)[]): string;
export declare function urlOf(api: Api, base: string, route: string, values: readonly Pair[], parameters: readonly Pair[]): Url;
