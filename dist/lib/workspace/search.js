import ignore from 'ignore';
import { diagnosticsOf } from '../engine/diagnostic.js';
import { absolutePath, foldersUpTo, isInside } from './paths.js';
const NEVER_SEARCHED = new Set(['.git', 'node_modules']);
/** The files below a folder that git would not ignore, in order. What cannot be read goes to `warnings`. */
export async function filesBelow(top, request, warnings) {
    const { files, root } = request;
    const attempt = (work) => withWarning(work, warnings);
    const ignoreFileOf = async (folder) => {
        const bytes = await attempt(files.read(absolutePath(folder, '.gitignore')));
        return bytes ? [{ folder, rules: ignore({ ignorecase: false }).add(new TextDecoder().decode(bytes)) }] : [];
    };
    const found = [];
    const visit = async (folder, inherited) => {
        const entries = (await attempt(files.children(folder))) ?? [];
        const own = entries.some(({ name }) => name === '.gitignore') ? await ignoreFileOf(folder) : [];
        const ignoreFiles = [...own, ...inherited];
        for (const { name, kind } of entries.toSorted((left, right) => (left.name < right.name ? -1 : 1))) {
            const path = absolutePath(folder, name);
            if (NEVER_SEARCHED.has(name) || isIgnored(path, kind, ignoreFiles))
                continue;
            if (kind === 'folder')
                await visit(path, ignoreFiles);
            else
                found.push(path);
        }
    };
    const above = isInside(root, top) ? foldersUpTo(root, top).slice(1) : [];
    const inherited = (await Promise.all(above.map(ignoreFileOf))).flat();
    // Whoever names an ignored folder means to search it.
    await visit(top, isIgnored(top, 'folder', inherited) ? [] : inherited);
    return found;
}
/** A file that a search merely comes across must not fail the run. */
export async function withWarning(work, warnings) {
    try {
        return await work;
    }
    catch (error) {
        warnings.push(...diagnosticsOf(error).map((each) => ({ ...each, severity: 'warning' })));
        return undefined;
    }
}
/** The nearest ignore file with a word on the path decides. */
function isIgnored(path, kind, ignoreFiles) {
    for (const { folder, rules } of ignoreFiles) {
        const relative = path.slice(folder.length).replace(/^\//, '') + (kind === 'folder' ? '/' : '');
        if (!ignore.isPathValid(relative))
            continue;
        const { ignored, unignored } = rules.test(relative);
        if (ignored || unignored)
            return ignored;
    }
    return false;
}
