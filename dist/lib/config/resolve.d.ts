import { type Diagnostic } from '../engine/diagnostic.js';
import type { Node } from '../engine/tree/node.js';
import type { Config } from './schema.js';
import type { Settings } from './settings.js';
export interface ConfigContext {
    /** The folder that the config's paths are relative to. */
    readonly folder: string;
    /** The content of a file that `sideFiles` named. */
    sideFile(path: Node): Node;
    readonly warnings: Diagnostic[];
}
/** The files that a valid config reads, as the nodes that hold their paths. */
export declare function sideFiles(node: Node): Node[];
/** Turns a valid config into settings. `node` is the same config as a tree, which knows its lines. */
export declare function resolveConfig(config: Config, node: Node, context: ConfigContext): Settings;
