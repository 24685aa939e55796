import { diagnostic, Failure, fail } from '../engine/diagnostic.js';
import { BYTE_ORDER_MARK, readDocument } from '../engine/syntax/read.js';
import { sameData } from '../engine/tree/compare.js';
import { noting } from './context.js';
export async function changesOf(files, role, context) {
    const changes = [];
    for (const file of files) {
        const change = await noting(context.diagnostics, () => changeOf(file, role, context));
        if (change)
            changes.push(change);
    }
    return changes;
}
/** How a formatted file differs from the one that is there. Undefined if it does not, or must be left alone. */
async function changeOf(file, role, context) {
    const { request, store, diagnostics } = context;
    const { path, steps } = file;
    if (role === 'output' && (await request.files.kind(path)) === 'folder') {
        fail('This output is a folder. Set "output" to a file.', path);
    }
    const current = await store.text(path);
    const after = role === 'output' && current ? inTheFormOf(current.text, file.text) : file.text;
    if (current?.text === after)
        return undefined;
    const source = role === 'source' ? await store.document(path) : undefined;
    let isSame;
    // Only a report asks, and the answer can take as long as reading a large file.
    const changesData = () => {
        isSame ??= sameData(source?.root ?? rootOfOutput(current?.text, path), file.root);
        return !isSame;
    };
    const protection = await request.files.protection?.(path);
    if (protection !== undefined) {
        const isNeeded = role === 'source' && changesData();
        const outcome = isNeeded ? 'but the other files need it to change. Set "output"' : 'so it is skipped';
        diagnostics.push(diagnostic(isNeeded ? 'error' : 'warning', `This file ${protection}, ${outcome}.`, path));
        return undefined;
    }
    return {
        ...{ path, before: current?.text, after, encoding: current?.encoding ?? 'utf-8', role, steps },
        get dataChanged() {
            return changesData();
        },
    };
}
/** An output that cannot be parsed is simply stale. */
function rootOfOutput(text, path) {
    try {
        return text === undefined ? undefined : readDocument(text, path).root;
    }
    catch (error) {
        if (error instanceof Failure)
            return undefined;
        throw error;
    }
}
/** An output keeps its own byte-order mark and line ends, which git can check out unlike those of its source. */
function inTheFormOf(current, text) {
    const lineEnd = /\r?\n/.exec(current)?.[0];
    return ((current.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '') + (lineEnd ? text.replace(/\r?\n/g, lineEnd) : text));
}
