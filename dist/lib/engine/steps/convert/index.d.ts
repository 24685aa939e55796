import type { Step } from '../../step.js';
import type { ConvertTarget } from './options.js';
/** Converts between OpenAPI 3.0, 3.1 and 3.2. At the version that it already has, only what is wrong changes. */
export declare function convert(target: ConvertTarget): Step;
