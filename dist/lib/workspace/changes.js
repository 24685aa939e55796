import { diagnostic, fail } from '../engine/diagnostic.js';
import { BYTE_ORDER_MARK } from '../engine/syntax/read.js';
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
    // An output takes no byte-order mark from its source, but keeps one that it has.
    const after = (role === 'output' && current?.text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '') + file.text;
    if (current?.text === after)
        return undefined;
    // An output that cannot be parsed is simply stale.
    const dataChanged = !sameData((await noting([], () => store.document(path)))?.root, file.root);
    const protection = await request.files.protection?.(path);
    if (protection !== undefined) {
        const isNeeded = role === 'source' && dataChanged;
        const outcome = isNeeded ? 'but the other files need it to change. Set "output"' : 'so it is skipped';
        diagnostics.push(diagnostic(isNeeded ? 'error' : 'warning', `This file ${protection}, ${outcome}.`, path));
        return undefined;
    }
    return { path, before: current?.text, after, encoding: current?.encoding ?? 'utf-8', role, dataChanged, steps };
}
