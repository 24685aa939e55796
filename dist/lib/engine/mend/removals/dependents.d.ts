import type { Description } from '../../openapi/description.js';
import type { Location } from '../../openapi/location.js';
import type { Shape } from '../../openapi/types.js';
import { type Collection } from '../../tree/node.js';
export declare function shapeOf({ files }: Description, { file, pointer }: Location): Shape;
/** Whether a node is invalid or misleading without its member at `pointer`, the last of `lost` to leave it. */
export declare function dependsOn(node: Collection, shape: Shape, pointer: readonly string[], lost: number): boolean;
/** The keys that mean nothing once `key` has left the same object. */
export declare function companionsOf(shape: Shape, key: string | undefined): readonly string[];
/** The `not` or `if` that a schema is part of. With less in it, it would match values that it was not meant for. */
export declare function conditionAround(description: Description, { file, pointer }: Location): Location | undefined;
