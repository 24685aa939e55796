import type { Description } from '../../openapi/description.js';
import type { Node } from '../../tree/node.js';
/**
 * Gives each path the name that `pathFor` returns. Paths that come to share a name are joined, and `onCollision`
 * hears of each method that two of them have. If it returns, the operation that has moved stays.
 */
export declare function renamePaths(description: Description, pathFor: (path: string) => string, onCollision: (problem: string, where: Node) => void): Description;
/** Two parts of a path, with one slash before each. */
export declare function joinPath(prefix: string, rest: string): string;
