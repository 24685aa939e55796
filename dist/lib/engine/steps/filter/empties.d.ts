import type { Description } from '../../openapi/description.js';
import { type Visit } from '../../openapi/walk.js';
import type { Collection } from '../../tree/node.js';
import type { FilterSet } from './options.js';
/** The visit, after a node's children, that removes empty objects. */
export declare function emptyObjectRemover(description: Description, preserve: FilterSet['preserveEmptyObjects']): Visit<Collection> | undefined;
