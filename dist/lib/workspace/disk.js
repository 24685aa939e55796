import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { fail } from '../engine/diagnostic.js';
import { checkFileSize } from '../engine/limits.js';
import { absolutePath, foldersUpTo } from './paths.js';
// Synchronous calls: on thousands of small files they are several times as fast as the thread pool.
export const disk = {
    async read(path) {
        const stats = statsOf(path);
        if (!stats?.isFile())
            return undefined;
        checkFileSize(stats.size, path);
        return attempt(path, () => readFileSync(path));
    },
    async kind(path) {
        return kindOf(statsOf(path));
    },
    async children(folder) {
        const entries = attempt(folder, () => readdirSync(folder, { withFileTypes: true })) ?? [];
        return entries.flatMap((entry) => {
            const linksToFile = entry.isSymbolicLink() && statsOf(`${folder}/${entry.name}`)?.isFile();
            const kind = linksToFile ? 'file' : kindOf(entry);
            return kind ? [{ name: entry.name, kind }] : [];
        });
    },
    realPath(path) {
        return existsSync(path) ? absolutePath(realpathSync.native(path)) : path;
    },
};
/** The nearest folder at or above `folder` that holds `.git`. */
export function repositoryRoot(folder) {
    return foldersUpTo('', folder).find((candidate) => existsSync(`${candidate}/.git`));
}
/** What a file system error means, without the call and the path that Node adds. */
export function causeOf(error) {
    const message = error instanceof Error ? error.message : String(error);
    return /^[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
function statsOf(path) {
    return attempt(path, () => statSync(path));
}
function kindOf(stats) {
    if (stats?.isDirectory())
        return 'folder';
    return stats?.isFile() ? 'file' : undefined;
}
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);
/** Undefined when the path is not there. Any other fault is a `Failure`. */
export function attempt(path, call) {
    try {
        return call();
    }
    catch (error) {
        if (ABSENT.has(error.code ?? ''))
            return undefined;
        return fail(`Cannot read this: ${causeOf(error)}. Check its permissions, or add it to "ignore".`, path);
    }
}
/** The part of a request that says "on the disk, from this folder". Outside a repository, the root is the disk's. */
export function diskRequest(cwd) {
    return { files: disk, cwd, root: repositoryRoot(cwd) ?? absolutePath('/') };
}
