import { scalar } from '../../tree/node.js';
/** Stands in a patch for JavaScript's `undefined`, which takes the key away. */
export const ABSENT = scalar(null);
