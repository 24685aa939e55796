import { cached } from '../collections.js';
import { didYouMean } from '../diagnostics/nearest.js';
import { formatReference, isRemote, parseReference, refOf } from '../openapi/address.js';
import { componentsOf } from '../openapi/components.js';
import { resolverOf } from '../openapi/cursor.js';
import type { Description, DescriptionFile } from '../openapi/description.js';
import { targetOf } from '../openapi/lookup.js';
import { addressOf, type Reference, referencesExcept } from '../openapi/references.js';
import { rootOf } from '../openapi/roots.js';
import type { Node } from '../tree/node.js';
import { withoutView } from '../tree/packed.js';
import { entriesOf, peek } from '../tree/query.js';
import { endlessChains } from './chains.js';
import type { Finding } from './finding.js';

/** Looking for the nearest name is slow, and past this many findings nobody reads it. */
const MOST_SUGGESTIONS = 100;

export function brokenReferences(description: Description, paths: ReadonlySet<string>): Finding[] {
  const references = [...description.files].flatMap(([path, file]) =>
    paths.has(path) ? doubtfulReferences(description, file, path) : [],
  );
  const problems = new Map<string, string>();
  const links = new Map<Node, Node>();
  const unresolved = references.filter((reference) => {
    const target = targetOf(reference, description)?.node;
    if (target && reference.kind === '$ref' && refOf(target) !== undefined)
      links.set(withoutView(reference.holder.node), target);
    return !target;
  });
  const broken = unresolved.flatMap((reference) => {
    const { file } = addressOf(reference, description.root);
    const isOpaque = description.texts.has(file) || description.unreadable?.has(file);
    if (isOpaque || (isRemote(file) && !description.files.has(file))) return [];
    const key = `${reference.holder.file}\n${reference.text}`;
    const problem = problems.get(key) ?? problemOf(description, reference, problems.size < MOST_SUGGESTIONS);
    problems.set(key, problem);
    return [{ message: `"${reference.text}" leads nowhere: ${problem}`, where: reference.node }];
  });
  return [...broken, ...endlessChains(links)];
}

/** May leave out the references that lead straight to a definition. */
function doubtfulReferences(description: Description, file: DescriptionFile, path: string): readonly Reference[] {
  const known = new Map<string, boolean>();
  let hasId: boolean | undefined;
  const isSound = (text: string): boolean => {
    // Below an `$id`, the same text can lead somewhere else. Only a packed file gets here, and its keys have no escapes.
    hasId ??= file.document.root.source?.text.includes('$id"');
    const address = parseReference(text, path);
    if (hasId || address.anchor !== undefined) return false;
    const target = peek(description.files.get(address.file)?.document.root, address.pointer);
    return target !== undefined && !peek(target, ['$ref']);
  };
  return referencesExcept(file, path, (text) => cached(known, text, () => isSound(text)));
}

/** Why a reference that does not resolve leads nowhere, and what to do about it. */
export function problemOf(description: Description, reference: Reference, suggests: boolean): string {
  const resolver = resolverOf(description);
  const root = rootOf(description, reference.holder.file);
  const target = addressOf(reference, root);
  const { file, pointer, anchor } = target;
  const from = reference.holder.file;
  if (description.unreadable?.has(file)) return 'its file cannot be read. Fix that first.';
  if (!description.files.has(file)) {
    const alike = description.lookalikes?.get(file);
    const advice = alike ? `Did you mean "${formatReference({ ...target, file: alike }, from)}"?` : 'Correct the path.';
    return `there is no such file. ${advice}`;
  }
  const depth = pointer.findIndex((_, index) => !resolver.find({ file, pointer: pointer.slice(0, index + 1) }));
  const name = anchor ?? pointer[depth] ?? '';
  const hint = (): string => {
    // The name may be right, and the section or the form wrong: `#/definitions/Pet`, or `#Pet`.
    const namesake = componentsOf(description).find(
      (each) => each.root === root && each.name === (anchor ?? pointer.at(-1)),
    )?.cursor;
    if (namesake && reference.kind !== 'schemaName') return ` Did you mean "${formatReference(namesake, from)}"?`;
    if (anchor?.includes('/')) return ` Did you mean "#/${anchor}"?`;
    if (anchor !== undefined) return didYouMean(anchor, resolver.anchorsIn(file));
    const siblings = entriesOf(resolver.find({ file, pointer: pointer.slice(0, depth) })?.node);
    return didYouMean(
      name,
      siblings.map(({ key }) => key),
    );
  };
  const what = anchor === undefined ? `there is no "${name}"` : `no schema has the anchor "${name}"`;
  return `${what}.${(suggests && hint()) || ' Add it, or correct the reference.'}`;
}
