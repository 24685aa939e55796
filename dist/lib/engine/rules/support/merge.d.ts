import type { Description } from '../../openapi/description.js';
import { type Endpoint } from './endpoints.js';
/** Adds the parts of `theirs`, whose root has the same path, to `ours`. Where both have a part, theirs wins. */
export declare function mergeDescriptions(ours: Description, theirs: Description): Description;
/** Whether two say the same, wherever each lists its parameters and servers. So a second merge finds nothing new. */
export declare function isSameEndpoint(ours: Endpoint, theirs: Endpoint): boolean;
