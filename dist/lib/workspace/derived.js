// Which files are outputs, so that a run never takes one for a source.
import { targetSettings } from '../config/settings.js';
import { diagnostic } from '../engine/diagnostic.js';
import { noting } from './context.js';
import { realPath } from './file-source.js';
import { absolutePath, folderOf, isInside, isUrl } from './paths.js';
import { matcher } from './patterns.js';
/** What a config asks for one description: its own result, and one for each target that takes it. */
export function settingsFor(root, settings) {
    const lists = ({ files }) => files && matcher(files)(root);
    const { targets = [] } = settings;
    const isOnlyForTargets = lists(settings) === false && targets.some(lists);
    const taking = targets.filter((target) => lists(target) ?? !isOnlyForTargets);
    return [...(isOnlyForTargets ? [] : [settings]), ...taking.map((target) => targetSettings(settings, target))];
}
export function outputOf({ output }) {
    return output && absolutePath(output.folder, output.text);
}
export function outputsOf(config) {
    const all = config ? [config.settings, ...(config.settings.targets ?? [])] : [];
    return all.flatMap((settings) => outputOf(settings) ?? []);
}
/** Tells the outputs of a description, and the parts of those that are split. */
export async function derivedFrom(root, { configs }) {
    const config = await noting([], () => configs.of(root));
    const places = (config ? settingsFor(root, config.settings) : []).flatMap((settings) => {
        const output = outputOf(settings);
        if (output === undefined || output === root)
            return [];
        return [
            output,
            ...(settings.split ? ['paths', 'components'] : []).map((name) => absolutePath(folderOf(output), name)),
        ];
    });
    return (path) => places.some((place) => isInside(place, path));
}
/** Leaves out the outputs, and links to them. A lone file that is its own `output` is formatted in place. */
export async function withoutOutputs(paths, { request, configs }) {
    const outputs = new Set();
    for (const path of paths) {
        const config = await noting([], () => configs.of(path));
        const { settings = {} } = config ?? {};
        const isListed = !settings.files || matcher(settings.files)(path);
        const isOwnOutput = outputOf(settings) === path && isListed && !settings.split;
        for (const output of outputsOf(config))
            if (!(isOwnOutput && output === path))
                outputs.add(output);
    }
    return paths.filter((path) => !outputs.has(path) && !outputs.has(realPath(request.files, path)));
}
/** A description takes its nearest config alone, so an output that another config asks of it is never derived. */
export async function warnOfIdleOutputs(config, { request, configs, diagnostics }) {
    const { settings } = config;
    const deriving = [settings, ...(settings.targets ?? [])].filter(({ output }) => output);
    for (const { text, folder, where } of deriving.flatMap(({ files = settings.files }) => files ?? [])) {
        const path = absolutePath(folder, text);
        const isFile = !isUrl(path) && (await request.files.kind(path)) === 'file';
        const nearest = isFile && (await noting([], () => configs.of(path)));
        if (!nearest || nearest === config)
            continue;
        const message = `"${text}" does not take this config, so its output is not derived. Move that to the config nearest above it.`;
        diagnostics.push(diagnostic('warning', message, where));
    }
}
