import type { Description } from '../../openapi/description.js';
import type { Location } from '../../openapi/location.js';
import { type Endpoint } from './criteria.js';
import type { FilterSet } from './options.js';
/** The tags and tag groups that leave, and the names of such tags in the groups that stay. */
export declare function hiddenTags(description: Description, set: FilterSet, kept: readonly Endpoint[]): Location[];
