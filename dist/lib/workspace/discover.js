import { diagnostic } from '../engine/diagnostic.js';
import { syntaxOf } from '../engine/syntax/read.js';
import { CONFIG_NAME } from './configs.js';
import { noting } from './context.js';
import { absolutePath, isInside, isUrl } from './paths.js';
import { globBase, ignoreMatcher, matcher } from './patterns.js';
import { isDescription } from './recognise.js';
import { filesBelow, withWarning } from './search.js';
/** The descriptions that a run with no patterns formats, if it starts in `folder`. */
export async function discover(folder, context) {
    const { configs, request, diagnostics } = context;
    const base = await configs.of(absolutePath(folder, CONFIG_NAME));
    const listed = listedBy(base.settings);
    const all = listed ? [] : await filesBelow(folder, request, diagnostics);
    const found = await descriptionsAmong(all, context, true);
    const nestedPaths = request.configFile ? [] : all.filter((path) => path.endsWith(`/${CONFIG_NAME}`));
    const nested = await Promise.all(nestedPaths.map((path) => noting(diagnostics, () => configs.of(path))));
    for (const config of new Set([base, ...nested])) {
        if (!config)
            continue;
        const { targets = [] } = config.settings;
        const patterns = [...(listedBy(config.settings) ?? []), ...targets.flatMap(({ files = [] }) => files)];
        const matches = await expand(patterns, context);
        // From a folder below the config, a run keeps to that folder.
        const isInReach = (path) => isInside(folder, config.folder) || isInside(folder, path);
        const isIgnored = ignoreMatcher(config.settings.ignore);
        found.push(...[...matches.named, ...matches.found].filter((path) => isInReach(path) && !isIgnored(path)));
    }
    return withoutOutputs([...new Set(found)].sort(), context);
}
export async function expand(patterns, context) {
    const { request, diagnostics } = context;
    const named = [];
    const searched = new Set();
    for (const pattern of patterns.filter(({ text }) => !text.startsWith('!'))) {
        const path = absolutePath(pattern.folder, pattern.text);
        const kind = isUrl(path) ? 'file' : await request.files.kind(path);
        const top = kind === 'folder' ? path : globBase(pattern);
        if (kind === 'file')
            named.push(path);
        else if (top !== undefined)
            for (const file of await filesBelow(top, request, diagnostics))
                searched.add(file);
        else {
            const message = `There is no file or folder "${pattern.text}". Correct the path.`;
            diagnostics.push(diagnostic('error', message, pattern.where?.source ? pattern.where : path));
        }
    }
    const matches = matcher(patterns);
    const found = await descriptionsAmong([...searched].filter(matches), context, false);
    return { named, found: await withoutOutputs(found, context) };
}
/** What a config formats, if it says so. */
function listedBy({ files, extended }) {
    return files ?? (extended && [extended]);
}
/** Leaves out what a config ignores and, with `byOwnList`, what its `files` do not list. */
async function descriptionsAmong(paths, context, byOwnList) {
    const { request, store, configs, diagnostics } = context;
    const kept = [];
    const ignoring = new Map();
    for (const path of paths.filter((each) => syntaxOf(each) !== undefined)) {
        // A broken config is reported when its description is formatted, and only then.
        const config = await noting([], () => configs.of(path));
        if (config && !ignoring.has(config))
            ignoring.set(config, ignoreMatcher(config.settings.ignore));
        if (config && (ignoring.get(config)?.(path) || (byOwnList && listedBy(config.settings))))
            continue;
        const bytes = await withWarning(request.files.read(path), diagnostics);
        if (bytes && (await isDescription(path, bytes, store)))
            kept.push(path);
    }
    return kept;
}
/** Leaves out what is derived from another of the files. A lone file that is its own `output` is formatted in place. */
async function withoutOutputs(paths, { configs }) {
    const derived = new Set();
    for (const path of paths) {
        const config = await noting([], () => configs.of(path));
        const { output: own } = config?.settings ?? {};
        const isOwnOutput = own !== undefined && absolutePath(own.folder, own.text) === path;
        for (const output of outputsOf(config))
            if (!(isOwnOutput && output === path))
                derived.add(output);
    }
    return paths.filter((path) => !derived.has(path));
}
export function outputsOf(config) {
    const all = config ? [config.settings, ...(config.settings.targets ?? [])] : [];
    return all.flatMap(({ output }) => (output ? [absolutePath(output.folder, output.text)] : []));
}
