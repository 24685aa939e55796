import { mapValues, set, update, withScalarValue } from '../tree/edit.js';
import type { Mapping, Node, Scalar } from '../tree/node.js';
import { entryOf, get } from '../tree/query.js';
import { type Description, type DescriptionFile, walkDescription } from './description.js';
import { type Location, parseReference, type Target } from './location.js';
import type { Shape } from './types.js';
import { type Place, type Visitor, walk } from './walk.js';

/** A string that points at another node. */
export interface Reference {
  /** `mapping` is a discriminator's, written as a reference; `schemaName` is one written as a bare name. */
  readonly kind: '$ref' | 'mapping' | 'schemaName' | 'operationRef';
  readonly text: string;
  readonly node: Scalar;
  /** The mapping that holds it: the Reference Object, the discriminator or the link. */
  readonly place: Place;
  /** What it should lead to. */
  readonly shape: Shape;
}

/** A node, and where it stands. */
export interface Resolved extends Location {
  readonly node: Node;
}

/** The text of a node's `$ref`. A property that is called `$ref` has a schema for its value, so it gives none. */
export function refOf(node: Node | undefined): string | undefined {
  const value = entryOf(node, '$ref')?.value;
  return value?.kind === 'scalar' && typeof value.value === 'string' ? value.value : undefined;
}

/** What a reference names. A bare schema name is looked up in `root`, the description's root file. */
export function targetOf({ kind, text, place }: Reference, root: string): Target {
  if (kind === 'schemaName') return { file: root, pointer: ['components', 'schemas', text] };
  return parseReference(text, place.file);
}

/** Gives every reference of a description to `change`, which may return a new text for it. */
export function mapReferences(
  description: Description,
  change: (reference: Reference) => string | undefined,
): Description {
  return walkDescription(description, referenceVisitor(change));
}

/** The references in and below one node. */
export function referencesIn(node: Node, shape: Shape, file: string): Reference[] {
  const found: Reference[] = [];
  const visitor = referenceVisitor((reference) => void found.push(reference));
  walk(node, shape, visitor, file);
  return found;
}

const referencesByRoot = new WeakMap<Node, { shape: Shape; file: string; found: readonly Reference[] }>();

/** The references of a whole file. Several stages ask, so the answer is kept for as long as the tree is unchanged. */
export function referencesOfFile({ document: { root }, shape }: DescriptionFile, file: string): readonly Reference[] {
  let known = referencesByRoot.get(root);
  if (known?.shape !== shape || known.file !== file) {
    known = { shape, file, found: referencesIn(root, shape, file) };
    referencesByRoot.set(root, known);
  }
  return known.found;
}

export function referencesOf({ files }: Description): Reference[] {
  return [...files].flatMap(([path, file]) => referencesOfFile(file, path));
}

export function nodeAt({ files }: Description, { file, pointer, anchor }: Target): Node | undefined {
  return anchor === undefined ? get(files.get(file)?.document.root, ...pointer) : undefined;
}

export function referenceVisitor(change: (reference: Reference) => string | undefined): Visitor {
  const offer = (node: Node, kind: Reference['kind'], shape: Shape, place: Place): Node => {
    if (node.kind !== 'scalar' || typeof node.value !== 'string') return node;
    const text = node.value;
    const isName = kind === 'mapping' && !/[#/]|\.(ya?ml|json)$/i.test(text);
    return withScalarValue(node, change({ kind: isName ? 'schemaName' : kind, text, node, place, shape }) ?? text);
  };
  const offerField = (node: Mapping, key: string, kind: Reference['kind'], shape: Shape, place: Place): Node => {
    const value = entryOf(node, key)?.value;
    const offered = value && offer(value, kind, shape, place);
    return offered && offered !== value ? set(node, key, offered) : node;
  };

  return {
    any: (node, place) =>
      node.kind === 'mapping' && refOf(node) !== undefined
        ? offerField(node, '$ref', '$ref', place.shape, place)
        : node,
    Link: (link, place) => offerField(link, 'operationRef', 'operationRef', 'Operation', place),
    Discriminator: (discriminator, place) =>
      update(offerField(discriminator, 'defaultMapping', 'mapping', 'Schema', place), ['mapping'], (targets) =>
        targets.kind === 'mapping' ? mapValues(targets, (value) => offer(value, 'mapping', 'Schema', place)) : targets,
      ),
  };
}
