import { Failure } from '../engine/diagnostic.js';
import { CONFIG_NAME } from './configs.js';
import { absolutePath, folderOf, foldersUpTo, isUrl } from './paths.js';
import { ignoreMatcher } from './patterns.js';
import { cached } from './store.js';
/** Configs are not merged, but what one ignores stays ignored, even if it brings a config of its own. */
export class Ignores {
    configs;
    root;
    byFolder = new Map();
    byConfig = new Map();
    constructor(configs, root) {
        this.configs = configs;
        this.root = root;
    }
    async has(path) {
        if (isUrl(path))
            return false;
        const folder = folderOf(path);
        const matchers = await cached(this.byFolder, folder, () => this.matchersOver(folder));
        return matchers.some((matches) => matches(path));
    }
    async matchersOver(folder) {
        const matchers = new Set();
        for (const above of foldersUpTo(this.root, folder).reverse()) {
            // The config of an ignored folder is not even read.
            if ([...matchers].some((matches) => matches(above)))
                break;
            const config = await this.configIn(above);
            if (config)
                matchers.add(cached(this.byConfig, config.path ?? '', () => ignoreMatcher(config.settings.ignore)));
        }
        return [...matchers];
    }
    /** A broken config is reported when its description is formatted, and only then. */
    configIn(folder) {
        return this.configs.of(absolutePath(folder, CONFIG_NAME)).catch((error) => {
            if (error instanceof Failure)
                return undefined;
            throw error;
        });
    }
}
