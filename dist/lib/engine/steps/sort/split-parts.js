import { rootFile } from '../../openapi/description.js';
import { parseReference } from '../../openapi/location.js';
import { referencesOfFile } from '../../openapi/references.js';
/**
 * The components that a split has moved to files, by file, each with its place in the root. They were sorted in that
 * place, and must be again, or a tree that was just split would show drift.
 */
export function splitParts(description) {
    const { root, files } = description;
    const parts = new Map();
    for (const { kind, text, place } of files.size > 1 ? referencesOfFile(rootFile(description), root) : []) {
        const section = place.parent?.parent?.shape === 'Components' ? place.parent.key : undefined;
        const isInSplitLayout = text.replace(/^\.\//, '').startsWith(`components/${section}/`) && !text.includes('#');
        if (kind === '$ref' && section !== undefined && isInSplitLayout)
            parts.set(parseReference(text, root).file, place);
    }
    return parts;
}
