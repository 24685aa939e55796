import { withRoot } from '../tree/document.js';
import { get, textOf } from '../tree/query.js';
import { walk } from './walk.js';
export function singleFile(path, document, shape = 'Root') {
    return { root: path, files: new Map([[path, { document, shape }]]), texts: new Map() };
}
export function rootFile({ root, files }) {
    const file = files.get(root);
    if (!file)
        throw new Error(`The description lacks its root file, ${root}.`);
    return file;
}
export function rootNode(description) {
    return rootFile(description).document.root;
}
/** Changes the tree of each file. */
export function mapFiles(description, change) {
    let files;
    for (const [path, { document, shape }] of description.files) {
        const changed = withRoot(document, change(document.root, path, shape));
        if (changed === document)
            continue;
        files ??= new Map(description.files);
        files.set(path, { document: changed, shape });
    }
    return files ? { ...description, files } : description;
}
export function withRootNode(description, node) {
    return mapFiles(description, (root, path) => (path === description.root ? node : root));
}
/** Walks every file, each as its own shape. References are not followed, so each node is visited once. */
export function walkDescription(description, visitor) {
    return mapFiles(description, (root, path, shape) => walk(root, shape, visitor, path));
}
/** The version that a file declares, such as "2.0" or "3.1.0". Only a description declares one. */
export function declaredVersion(root) {
    const version = textOf(get(root, 'openapi') ?? get(root, 'swagger'));
    return version !== undefined && /^[23](\.|$)/.test(version) ? version : undefined;
}
