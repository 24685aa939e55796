import type { Description } from '../../openapi/description.js';
/** Lets go of the files that the root no longer leads to, so that they stay on disk as they were. */
export declare function withoutUnreachedFiles(description: Description): Description;
