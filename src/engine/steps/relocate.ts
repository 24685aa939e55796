import { posix } from 'node:path';
import { formatReference, isRemote, parseReference } from '../openapi/address.js';
import { topOf } from '../openapi/cursor.js';
import { type Description, rootFile, singleFile } from '../openapi/description.js';
import { mapReferences, namesFile, type Reference, rebasingExternalValues } from '../openapi/references.js';
import { skim } from '../openapi/walk.js';
import type { Step } from '../step.js';
import { withRoot } from '../tree/document.js';

/** Makes the root file an output at `path`, alone. Its references to other files still lead to them from there. */
export function relocate(path: string, isBundled: boolean): Step {
  const apply = (description: Description): Description => {
    const { root } = description;
    const rebase = (reference: Reference): string | undefined => {
      const { text } = reference;
      if (!namesFile(reference) || isRemote(text)) return undefined;
      const { file } = parseReference(text, root);
      if (file === parseReference(text, path).file && file !== root) return undefined;
      const address = file === root ? '' : formatReference({ file, pointer: [] }, path);
      return address + (/#.*/s.exec(text)?.[0] ?? '') || '#';
    };
    const { document, shape } = rootFile(description);
    // A bundle refers to no file, unless a link leads to another description.
    const hasOthers = !isBundled || description.texts.size > 0;
    const alone = singleFile(root, document, shape);
    const rebased = hasOthers ? mapReferences(alone, rebase) : alone;
    const isInSameFolder = posix.dirname(path) === posix.dirname(root);
    const top = topOf(rebased);
    const moved = isInSameFolder
      ? top.node
      : skim(top, rebasingExternalValues(root, path), { keys: ['externalValue'] });
    return singleFile(path, withRoot(document, moved), shape);
  };
  return { name: 'relocate', apply };
}
