import { type Description } from '../../openapi/description.js';
import type { FilterSet } from './options.js';
export declare function removeEmptyObjects(description: Description, preserve: FilterSet['preserveEmptyObjects']): Description;
