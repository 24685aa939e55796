// Changing nodes where they stand, and moving them between files.
import { mendMoves } from '../../mend/moves.js';
import { mapFiles, rootFile, singleFile } from '../../openapi/description.js';
import { formatReference, isRemote, parseReference } from '../../openapi/location.js';
import { LocationTree } from '../../openapi/location-tree.js';
import { mapReferences } from '../../openapi/references.js';
import { newDocument } from '../../tree/document.js';
import { mapValues } from '../../tree/edit.js';
export function changeAt(description, at, change) {
    return changeEach(description, [{ at, change }]);
}
/** Makes many changes in one pass. Each location is as it was before them all. */
export function changeEach(description, changes) {
    const tree = new LocationTree();
    for (const each of changes)
        tree.at(each.at).values.push(each);
    const changed = (node, branch) => {
        if (!branch)
            return node;
        const inner = node.kind === 'scalar' ? node : mapValues(node, (child, key) => changed(child, branch.children.get(String(key))));
        return branch.values.reduce((result, { change }) => result && change(result), inner);
    };
    return mapFiles(description, (root, path) => changed(root, tree.files.get(path)) ?? root);
}
/** Removes each key for the sibling `to` that stands in for it, and points the references through it there. */
export function foldKeys(description, folds) {
    const moves = new LocationTree();
    for (const { at, to } of folds)
        moves.at(at).values.push([to]);
    const removals = folds.map(({ at }) => ({ at, change: () => undefined }));
    return mendMoves(description, changeEach(description, removals), moves);
}
/** A node as it has to be written in the file `to`, for its references to keep their targets. */
export function movedTo(to, { node, file }, shape) {
    if (file === to)
        return node;
    const moved = mapReferences(singleFile(file, newDocument(node, 'yaml'), shape), ({ kind, text }) => kind === 'schemaName' || isRemote(text) ? undefined : formatReference(parseReference(text, file), to));
    return rootFile(moved).document.root;
}
