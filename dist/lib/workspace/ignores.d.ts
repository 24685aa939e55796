import { type Configs } from './configs.js';
/** Configs are not merged, but what one ignores stays ignored, even if it brings a config of its own. */
export declare class Ignores {
    private readonly configs;
    private readonly root;
    private readonly byFolder;
    private readonly byConfig;
    constructor(configs: Configs, root: string);
    has(path: string): Promise<boolean>;
    private matchersOver;
    /** A broken config is reported when its description is formatted, and only then. */
    private configIn;
}
