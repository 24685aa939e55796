import { posix } from 'node:path';
const HAS_SCHEME = /^[a-z][a-z\d+.-]+:/i;
/** Whether a file's path is a URL or URN. */
export function isRemote(file) {
    return HAS_SCHEME.test(file);
}
/** What the text of a reference means, when it is written in the file `from`. */
export function parseReference(text, from) {
    const hash = text.indexOf('#');
    const file = resolveFile(hash === -1 ? text : text.slice(0, hash), from);
    const fragment = hash === -1 ? '' : percentDecode(text.slice(hash + 1));
    if (fragment === '' || fragment === '/')
        return { file, pointer: [] };
    if (!fragment.startsWith('/'))
        return { file, pointer: [], anchor: fragment };
    const keys = fragment.slice(1).split('/');
    const pointer = fragment.includes('~') ? keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~')) : keys;
    return { file, pointer };
}
/** The text of a reference to `target`, to be written in the file `from`. */
export function formatReference({ file, pointer, anchor }, from) {
    const fragment = anchor ?? formatPointer(pointer);
    if (file === from)
        return `#${fragment}`;
    return `${isRemote(file) ? file : relativeFile(file, from)}${fragment && `#${fragment}`}`;
}
/** A JSON Pointer, as it is written after `#`. */
export function formatPointer(pointer) {
    return pointer.map((key) => `/${percentEncode(key.replaceAll('~', '~0').replaceAll('/', '~1'))}`).join('');
}
/** A string that is equal for equal locations, for use as a key. */
export function locationKey({ file, pointer }) {
    return `${file}#${formatPointer(pointer)}`;
}
function resolveFile(address, from) {
    if (address === '')
        return from;
    if (isRemote(address))
        return address;
    if (isRemote(from))
        return URL.canParse(address, from) ? new URL(address, from).href : address;
    const path = percentDecode(address).replaceAll('\\', '/');
    return posix.isAbsolute(path) ? posix.normalize(path) : posix.join(posix.dirname(from), path);
}
function relativeFile(file, from) {
    const path = percentEncode(posix.relative(posix.dirname(from), file));
    return path.startsWith('../') ? path : `./${path}`;
}
function percentEncode(text) {
    return text.replace(/[%#?\s]/g, encodeURIComponent);
}
/** A stray `%` is common in hand-written references, and means itself. */
function percentDecode(text) {
    try {
        return text.includes('%') ? decodeURIComponent(text) : text;
    }
    catch {
        return text;
    }
}
