import { type Settings } from '../config/settings.js';
import type { LoadedConfig } from './configs.js';
import { type Context } from './context.js';
/** What a config asks for one description: its own result, and one for each target that takes it. */
export declare function settingsFor(root: string, settings: Settings): Settings[];
export declare function outputOf({ output }: Settings): string | undefined;
export declare function outputsOf(config: LoadedConfig | undefined): string[];
/** Tells the outputs of a description, and the parts of those that are split. */
export declare function derivedFrom(root: string, { configs }: Context): Promise<(path: string) => boolean>;
/** Leaves out the outputs, and links to them. A lone file that is its own `output` is formatted in place. */
export declare function withoutOutputs(paths: readonly string[], { request, configs }: Context): Promise<string[]>;
/** A description takes its nearest config alone, so an output that another config asks of it is never derived. */
export declare function warnOfIdleOutputs(config: LoadedConfig, { request, configs, diagnostics }: Context): Promise<void>;
