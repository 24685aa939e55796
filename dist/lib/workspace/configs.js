import { override } from '../config/settings.js';
import { diagnosticsOf, Failure, fail } from '../engine/diagnostic.js';
import { fromData } from '../engine/tree/data.js';
import { mapping } from '../engine/tree/node.js';
import { textOf } from '../engine/tree/query.js';
import { isCodeConfig, loadCodeConfig } from './code-config.js';
import { absolutePath, folderOf, foldersUpTo, isUrl } from './paths.js';
import { cached, Store } from './store.js';
export const CONFIG_NAME = '.openapiformatrc';
/** Finds and loads the configs of a run, each once. A broken one is a `Failure`. */
export class Configs {
    warnings = [];
    request;
    store;
    paths = new Map();
    loaded = new Map();
    flags;
    constructor(request) {
        this.request = request;
        this.store = new Store(request.configFiles ?? request.files, request);
    }
    /** The config of the working directory. */
    base() {
        return this.ofFolder(this.request.cwd);
    }
    of(file) {
        return isUrl(file) ? this.base() : this.ofFolder(folderOf(file));
    }
    async ofFolder(folder) {
        const { configFile, cwd } = this.request;
        // A file with no config above it takes that of the working directory, as it does in openapi-format.
        const path = configFile ?? (await this.nearest(folder)) ?? (await this.nearest(cwd));
        return cached(this.loaded, path ?? '', () => this.load(path));
    }
    async nearest(folder) {
        const { root, files, configFiles = files } = this.request;
        for (const candidate of foldersUpTo(root, folder)) {
            const path = absolutePath(candidate, CONFIG_NAME);
            const found = await cached(this.paths, path, async () => (await configFiles.kind(path)) === 'file' ? path : undefined);
            if (found)
                return found;
        }
        return undefined;
    }
    async load(path) {
        const { cwd, configFile } = this.request;
        this.flags ??= this.loadFlags();
        const given = await this.flags;
        if (path === undefined)
            return given;
        const config = await this.resolve(path, await this.read(path), configFile ? cwd : folderOf(path)).catch((error) => {
            // A config that is code has no lines to point at.
            throw new Failure(diagnosticsOf(error).map((each) => ({ path, ...each })));
        });
        const { output, ...forTargets } = given.settings;
        const { filters, pipeline, ...overriding } = forTargets;
        const targets = output ? [] : config.settings.targets?.map((target) => override(target, overriding));
        const settings = { ...override(config.settings, given.settings), targets };
        return { ...config, settings, reads: [path, ...config.reads, ...given.reads] };
    }
    async loadFlags() {
        const { cwd, flags = {} } = this.request;
        const { output, ...others } = flags;
        // `-o` alone is a common call, and not worth loading the schema for.
        const isPath = typeof output === 'string' && output !== '';
        const given = await this.resolve(undefined, fromData(isPath ? others : flags), cwd);
        return isPath ? { ...given, settings: { ...given.settings, output: { text: output, folder: cwd } } } : given;
    }
    async read(path) {
        if (isCodeConfig(path))
            return loadCodeConfig(path, this.request);
        const document = await this.store.document(path);
        if (!document)
            fail('There is no such config file. Correct its path.', path);
        const { root } = document;
        return root.kind === 'scalar' && root.value === null ? mapping() : root;
    }
    async resolve(path, node, folder) {
        if (node.kind === 'mapping' && node.entries.length === 0)
            return { path, folder, settings: {}, reads: [] };
        const { configSchema, resolveConfig, sideFiles, validate } = await import('../config/index.js');
        const config = validate(configSchema, node, this.warnings);
        const pathOf = (name) => absolutePath(folder, textOf(name));
        const contents = new Map();
        for (const name of sideFiles(node))
            contents.set(pathOf(name), (await this.store.document(pathOf(name)))?.root);
        const sideFile = (name) => contents.get(pathOf(name)) ??
            fail(`There is no file "${textOf(name)}". Correct the path.`, name.source ? name : path);
        const settings = resolveConfig(config, node, { folder, sideFile, warnings: this.warnings });
        return { path, folder, settings, reads: [...contents.keys()] };
    }
}
