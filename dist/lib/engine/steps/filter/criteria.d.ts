import type { Node } from '../../tree/node.js';
import type { FilterSet } from './options.js';
/** An operation, as one path, webhook or callback offers it. */
export interface Endpoint {
    /** In lower case. */
    readonly method: string;
    /** The path, the webhook's name or the callback's expression. A path item that nothing uses has none. */
    readonly route: string | undefined;
    /** The operation, after any references that lead to it. */
    readonly nodes: readonly Node[];
}
type Test = (endpoint: Endpoint) => boolean;
/** Whether a name is on the list to remove, or missing from a list to keep. */
export declare function excluder(remove?: readonly string[], keep?: readonly string[]): (name: string) => boolean;
export declare function lowerCased(names?: readonly string[]): string[];
export declare function tagsOf({ nodes }: Endpoint): string[];
export declare function idOf({ nodes }: Endpoint): string;
export declare function endpointTest(set: FilterSet): Test;
/** `GET::/pets/*`. In the path, `*` is any text and `:name` one segment. Case and a final slash do not count. */
export declare function patternTest(pattern: string): Test;
export {};
