import type { Description } from '../../openapi/description.js';
import type { RuleContext } from './define.js';
import { type Endpoint } from './endpoints.js';
import type { ParameterName } from './options.js';
import { type Spot } from './spots.js';
/** Whether it is the path's, and other operations have it too. */
export declare function isInherited({ operation, item }: Endpoint, name: ParameterName): boolean;
export declare function refuseUnfitName(endpoint: Endpoint, from: ParameterName, to: ParameterName, { fail, option }: RuleContext): void;
/** Takes a path parameter's new name to each path that uses it, and to its namesakes in those paths. */
export declare function renameInPaths(patched: Description, before: Description, parameter: Spot, to: string, { fail }: RuleContext): Description;
