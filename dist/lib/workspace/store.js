import { fail } from '../engine/diagnostic.js';
import { LIMITS } from '../engine/limits.js';
import { isRemote } from '../engine/openapi/location.js';
import { readDocument } from '../engine/syntax/read.js';
import { decode } from './encoding.js';
import { isUrl } from './paths.js';
import { fetchFile } from './remote.js';
/** Reads each file of a run once. A missing file is undefined; an unreadable or malformed one is a `Failure`. */
export class Store {
    files;
    request;
    texts = new Map();
    documents = new Map();
    fetched = 0;
    constructor(files, request) {
        this.files = files;
        this.request = request;
    }
    /** `bytes` saves a second read of a file that the caller has just looked into. */
    text(path, bytes) {
        return cached(this.texts, path, async () => {
            const content = bytes ?? (await this.bytes(path));
            return content && decode(content, path);
        });
    }
    document(path, bytes) {
        return cached(this.documents, path, async () => {
            const decoded = await this.text(path, bytes);
            this.request.onProgress?.('Reading', path);
            if (decoded?.text.startsWith('version https://git-lfs')) {
                fail('This is a Git LFS pointer, not the file. Fetch it with "git lfs pull", or add it to "ignore".', path);
            }
            return decoded && readDocument(decoded.text, path);
        });
    }
    bytes(path) {
        if (!isRemote(path))
            return this.files.read(path);
        if (!isUrl(path) || !this.request.allowRemote) {
            fail('Remote files are not fetched unless you allow it, with --allow-remote or the input allow-remote.', path);
        }
        if (++this.fetched > LIMITS.remoteFiles) {
            fail(`A run fetches ${LIMITS.remoteFiles} remote files at most. Keep copies in the repository.`, path);
        }
        return fetchFile(path);
    }
}
export function cached(cache, key, make) {
    const value = cache.get(key) ?? make();
    cache.set(key, value);
    return value;
}
