/** One name for a file, however many links lead to it. */
export function realPath(files, path) {
    return files.realPath?.(path) ?? path;
}
