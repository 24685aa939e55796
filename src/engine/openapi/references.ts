import { cached } from '../collections.js';
import { newDocument } from '../tree/document.js';
import { mapValues, set, setText, update, withScalarValue } from '../tree/edit.js';
import type { Mapping, Node, Scalar } from '../tree/node.js';
import { isLazy, type Search } from '../tree/packed.js';
import { entryOf, get, has, stringAt } from '../tree/query.js';
import type { Address } from './address.js';
import { formatReference, isRemote, parseReference, rebasedUrl } from './address.js';
import { Cursor, rootsIn, topOf } from './cursor.js';
import type { Description, DescriptionFile } from './description.js';
import { singleFile } from './description.js';
import type { Shape } from './types.js';
import type { Place, Visitor } from './walk.js';
import { skim, walkDescription, walkFrom } from './walk.js';

/** A string that points at another node. */
export interface Reference {
  /** `mapping` is a discriminator's, written as a reference; `schemaName` is one written as a bare name. */
  readonly kind: '$ref' | '$dynamicRef' | 'mapping' | 'schemaName' | 'operationRef';
  readonly text: string;
  readonly node: Scalar;
  /** The Reference Object, the discriminator or the link that it is written in. Its node may be a view: see `skim`. */
  readonly holder: Place;
  /** What it should lead to. */
  readonly shape: Shape;
}

/** May return a new text for a reference. */
type Respell = (reference: Reference) => string | undefined;

/** What a reference names. A bare schema name is looked up in `root`, the description's root file. */
export function addressOf({ kind, text, holder }: Reference, root: string): Address {
  if (kind === 'schemaName') return { file: root, pointer: ['components', 'schemas', text] };
  return parseReference(text, holder.file);
}

/** False for a bare schema name, and for a text that starts at its `#`. */
export function namesFile({ kind, text }: Reference): boolean {
  return kind !== 'schemaName' && !text.startsWith('#');
}

export function mapReferences(description: Description, respell: Respell): Description {
  return walkDescription(description, referenceVisitor(respell));
}

/** The references at and below a cursor. */
export function referencesAt(start: Cursor): Reference[] {
  const found: Reference[] = [];
  walkFrom(
    start,
    referenceVisitor((reference) => void found.push(reference)),
  );
  return found;
}

/** The references in a node that is taken to be alone in its file. */
export function referencesIn(node: Node, shape: Shape, file: string): Reference[] {
  return referencesAt(topOf(singleFile(file, newDocument(node, 'yaml'), shape)));
}

const byDescription = new WeakMap<Description, readonly Reference[]>();

export function referencesOf(description: Description): readonly Reference[] {
  return cached(byDescription, description, () =>
    [...description.files].flatMap(([path, { document, shape }]) =>
      referencesAt(new Cursor(description, path, document.root, shape)),
    ),
  );
}

const byRoot = new WeakMap<Node, { shape: Shape; file: string; found: readonly Reference[] }>();

/**
 * The references of one file, kept for as long as its tree is unchanged, since discovery and the checks both ask.
 * Their holders know no other file, so give `targetOf` the description.
 */
export function referencesOfFile(file: DescriptionFile, path: string): readonly Reference[] {
  const { document, shape } = file;
  let known = byRoot.get(document.root);
  if (known?.shape !== shape || known.file !== path) {
    known = { shape, file: path, found: skimReferences(file, path) };
    byRoot.set(document.root, known);
  }
  return known.found;
}

/**
 * The references of one file, less any number of those whose text the caller `ignores`. In packed JSON, leaving them out
 * spares most of the walk. Elsewhere the whole list is faster, since it is made only once.
 */
export function referencesExcept(
  file: DescriptionFile,
  path: string,
  ignores: (text: string) => boolean,
): readonly Reference[] {
  if (!isLazy(file.document.root)) return referencesOfFile(file, path);
  const found = skimReferences(file, path, (key, text) => key === '$ref' && ignores(text));
  return found.filter(({ kind, text }) => kind === 'schemaName' || !ignores(text));
}

/** The references of a file that name a file. */
export function outwardReferences(file: DescriptionFile, path: string): Reference[] {
  return referencesExcept(file, path, (text) => text.startsWith('#')).filter(namesFile);
}

function skimReferences({ document, shape }: DescriptionFile, path: string, skips?: Search['skips']): Reference[] {
  const found: Reference[] = [];
  const visitor = referenceVisitor((reference) => void found.push(reference));
  skim(topOf(singleFile(path, document, shape)), visitor, { keys: REFERENCE_KEYS, skips });
  return found;
}

/** A node as it has to be written in another file, for its references to keep their targets. */
export function writtenIn(file: string, cursor: Cursor): Node {
  const rebase: Respell = ({ kind, text }) =>
    kind === 'schemaName' || isRemote(text) ? undefined : formatReference(parseReference(text, cursor.file), file);
  return file === cursor.file
    ? cursor.node
    : walkFrom(cursor, { ...referenceVisitor(rebase), ...rebasingExternalValues(cursor.file, file) });
}

/** Keeps the `externalValue` of each example leading to its file, when the example moves from one file to another. */
export function rebasingExternalValues(from: string, to: string): Visitor {
  return {
    Example: (example): Mapping => {
      const url = stringAt(example, 'externalValue');
      return url === undefined ? example : setText(example, 'externalValue', rebasedUrl(url, from, to));
    },
  };
}

/** Those that `referenceVisitor` looks for. */
const REFERENCE_KEYS = ['$ref', '$dynamicRef', 'operationRef', 'defaultMapping', 'mapping'];

export function referenceVisitor(respell: Respell): Visitor {
  const offer = (node: Node, written: Reference['kind'], shape: Shape, holder: Place): Node => {
    if (node.kind !== 'scalar' || typeof node.value !== 'string') return node;
    const text = node.value;
    const kind = written === 'mapping' && isSchemaName(text, holder) ? 'schemaName' : written;
    return withScalarValue(node, respell({ kind, text, node, holder, shape }) ?? text);
  };
  const offerField = (node: Mapping, key: string, kind: Reference['kind'], shape: Shape, holder: Place): Mapping => {
    const value = entryOf(node, key)?.value;
    const offered = value && offer(value, kind, shape, holder);
    return offered && offered !== value ? set(node, key, offered) : node;
  };

  return {
    any: (node, holder) => (node.kind === 'mapping' ? offerField(node, '$ref', '$ref', holder.shape, holder) : node),
    Schema: (schema, holder) => offerField(schema, '$dynamicRef', '$dynamicRef', 'Schema', holder),
    Link: (link, holder) => offerField(link, 'operationRef', 'operationRef', 'Operation', holder),
    Discriminator: (discriminator, holder) =>
      update(offerField(discriminator, 'defaultMapping', 'mapping', 'Schema', holder), ['mapping'], (targets) =>
        targets.kind === 'mapping' ? mapValues(targets, (value) => offer(value, 'mapping', 'Schema', holder)) : targets,
      ),
  };
}

/** A component's name wins over a file of that name. */
function isSchemaName(text: string, { description, file }: Cursor): boolean {
  if (/[#/]/.test(text)) return false;
  if (!/\.(ya?ml|json)$/i.test(text)) return true;
  const tops = [topOf(description, file), ...rootsIn(description)];
  return tops.some((top) => has(get(top?.node, 'components', 'schemas'), text));
}
