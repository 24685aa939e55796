import type { Node } from '../engine/tree/node.js';
import type { Request } from './request.js';
export declare function isCodeConfig(path: string): boolean;
/** Runs a JavaScript or TypeScript config. It exports the config, or a function that is handed the rule helpers. */
export declare function loadCodeConfig(path: string, { allowCode, configFile }: Request): Promise<Node>;
