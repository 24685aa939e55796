import type { Node } from './node.js';
/** What an edit did, as short phrases such as "removed paths./pets.get". */
export declare function differences(before: Node, after: Node): string[];
