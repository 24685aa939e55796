import { parseReference } from '../../openapi/address.js';
import { type Description, rootFile } from '../../openapi/description.js';
import { outwardReferences } from '../../openapi/references.js';
import type { Place } from '../../openapi/walk.js';

/**
 * The components that a split has moved to files, by file, each with its place in the root. They were sorted in that
 * place, and must be again, or a tree that was just split would show drift.
 */
export function splitParts(description: Description): ReadonlyMap<string, Place> {
  const { roots, files } = description;
  const parts = new Map<string, Place>();
  const references = (files.size > roots.length ? roots : []).flatMap((root) =>
    outwardReferences(rootFile({ ...description, root }), root),
  );
  for (const { kind, text, holder } of references) {
    const section = holder.parent?.parent?.shape === 'Components' ? holder.parent.key : undefined;
    const isInSplitLayout = text.replace(/^\.\//, '').startsWith(`components/${section}/`) && !text.includes('#');
    if (kind === '$ref' && section !== undefined && isInSplitLayout)
      parts.set(parseReference(text, holder.file).file, holder);
  }
  return parts;
}
