import { type Api } from './api.js';
import type { Folder, Item } from './collection.js';
/** A folder for each tag that has requests, in the order of `tags` and inside that of its `parent`. */
export declare function inFolders(api: Api, items: readonly [string | undefined, Item][]): (Item | Folder)[];
