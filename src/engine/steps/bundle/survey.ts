import type { Address } from '../../openapi/address.js';
import { Cursor, resolverOf } from '../../openapi/cursor.js';
import { targetOf } from '../../openapi/lookup.js';
import { addressOf, namesFile, type Reference, referencesAt } from '../../openapi/references.js';
import { isTyped } from '../../openapi/shape.js';
import type { Shape } from '../../openapi/types.js';
import { scalar } from '../../tree/node.js';
import { entriesOf } from '../../tree/query.js';
import { naturalName } from './names.js';
import type { Placement, Placements } from './placements.js';

/** A reference in a part that is bundled. */
export interface Use {
  readonly reference: Reference;
  /** Where the mapping that holds it is in the bundle. */
  readonly at: readonly string[];
  /** What its text names, as a file and a pointer. */
  readonly named: Address;
  readonly target: Cursor | undefined;
  /** What the target is. */
  readonly shape: Shape;
  readonly hasSiblings: boolean;
}

export function rootPlacement(root: Cursor): Placement {
  return { source: root, shape: root.shape, at: [], kind: 'inline' };
}

/** A part, taken to be what the reference to it says. */
export function startOf({ source, shape }: Placement, node = source.node): Cursor {
  return new Cursor(source.description, source.file, node, shape, source.key, source.parent);
}

/** The references of a part, less those of the `root` file to itself, which stay as they are. */
export function usesIn(placement: Placement, root: string): Use[] {
  const { description, file, pointer } = placement.source;
  return referencesAt(startOf(placement)).flatMap((reference) => {
    const { kind, holder } = reference;
    if (file === root && !namesFile(reference)) return [];
    const named = addressOf(reference, file);
    const content = description.texts.get(named.file);
    const found = kind === 'schemaName' ? resolverOf(description).find(named) : targetOf(reference);
    const target = content === undefined ? found : new Cursor(description, named.file, scalar(content), 'Literal');
    const hasSiblings = kind === '$ref' && entriesOf(holder.node).length > 1;
    const at = [...placement.at, ...holder.pointer.slice(pointer.length)];
    return [{ reference, at, named, target, hasSiblings, shape: targetShape(reference.shape, target) }];
  });
}

/**
 * Before anything is named, notes the places that the root itself gives to other files: the components that it lists
 * by a reference, and all that is written in place, such as path items. Nearer references come first.
 */
export function survey(root: Cursor, placements: Placements): void {
  const parts = [rootPlacement(root)];
  const seen = new Set<unknown>();
  for (const part of parts) {
    reserveNames(part, placements);
    const uses = usesIn(part, root.file);
    const depthOf = ({ target }: Use): number => target?.pointer.length ?? 0;
    for (const use of uses.toSorted((left, right) => depthOf(left) - depthOf(right))) {
      const { reference, at, named, target: source, shape, hasSiblings } = use;
      const isOtherFile = named.file !== root.file && root.description.files.has(named.file);
      if (reference.kind !== '$ref' || !source || !isOtherFile) continue;
      const known = placements.find(source);
      if (placements.isListed(at, shape)) {
        const isFirst = known?.placement.source.node !== source.node || known.placement.kind !== 'component';
        if (!hasSiblings && (isFirst || at.at(-1) === naturalName(source)))
          placements.add({ source, shape, at, kind: 'component' });
      } else if (!placements.isComponent(shape) && !known && !seen.has(source.node) && source.node.kind !== 'scalar') {
        seen.add(source.node);
        parts.push(placements.add({ source, shape, at, kind: hasSiblings ? 'inlineWithSiblings' : 'inline' }));
      }
    }
  }
}

function reserveNames({ source, at }: Placement, placements: Placements): void {
  for (const section of placements.allSections) {
    if (!at.every((key, index) => key === section[index])) continue;
    for (const listed of source.child(...section.slice(at.length))?.children() ?? []) {
      placements.reserve([...section, listed.name], listed.target() ?? listed);
    }
  }
}

/** A reference in an `x-` value says nothing of its target, but other references to that may have. */
function targetShape(own: Shape, target: Cursor | undefined): Shape {
  if (!target || isTyped(own)) return own;
  const known = target.shape;
  return known === 'Literal' || known === 'Unknown' || target.node.kind === 'scalar' ? own : known;
}
