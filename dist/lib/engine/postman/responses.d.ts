import { type Node } from '../tree/node.js';
import { type Api } from './api.js';
import type { Response } from './collection.js';
/** A saved response, yet to be given its request. */
export type Answer = Omit<Response, 'originalRequest'>;
/** One for each status, or for each of its named examples. */
export declare function answersOf(api: Api, operation: Node | undefined): Answer[];
