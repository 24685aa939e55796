import { rootFile, singleFile } from '../openapi/description.js';
import { formatReference, isRemote, parseReference } from '../openapi/location.js';
import { mapReferences } from '../openapi/references.js';
/** Makes the root file an output at `path`, alone. Its references to other files still lead to them from there. */
export function relocate(path) {
    const apply = (description) => {
        const { root } = description;
        const rebase = ({ kind, text }) => {
            if (kind === 'schemaName' || text.startsWith('#') || isRemote(text))
                return undefined;
            const { file } = parseReference(text, root);
            if (file === parseReference(text, path).file && file !== root)
                return undefined;
            const address = file === root ? '' : formatReference({ file, pointer: [] }, path);
            return address + (/#.*/s.exec(text)?.[0] ?? '') || '#';
        };
        const { document, shape } = rootFile(description);
        const hasOthers = description.files.size + description.texts.size > 1;
        const alone = singleFile(root, document, shape);
        return singleFile(path, rootFile(hasOthers ? mapReferences(alone, rebase) : alone).document, shape);
    };
    return { name: 'relocate', apply };
}
