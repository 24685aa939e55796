import { type Settings } from '../config/settings.js';
import { type Diagnostic } from '../engine/diagnostic.js';
import type { Request } from './request.js';
export declare const CONFIG_NAME = ".openapiformatrc";
export interface LoadedConfig {
    /** Undefined for the defaults. */
    readonly path: string | undefined;
    /** The folder that its paths are relative to. */
    readonly folder: string;
    /** With the flags applied. */
    readonly settings: Settings;
    /** The config and its side files. */
    readonly reads: readonly string[];
}
/** Finds and loads the configs of a run, each once. A broken one is a `Failure`. */
export declare class Configs {
    readonly warnings: Diagnostic[];
    private readonly request;
    private readonly store;
    private readonly paths;
    private readonly loaded;
    private flags;
    constructor(request: Request);
    /** The config of the working directory. */
    base(): Promise<LoadedConfig>;
    of(file: string): Promise<LoadedConfig>;
    private ofFolder;
    private nearest;
    private load;
    private loadFlags;
    private read;
    private resolve;
}
