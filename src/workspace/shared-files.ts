// A step may change a file that a description with another config also uses. That must not break the other one.

import { fail } from '../engine/diagnostics/diagnostic.js';
import type { Edited } from '../engine/format.js';
import type { Address } from '../engine/openapi/address.js';
import { addressKey } from '../engine/openapi/address.js';
import { addressOf, referencesIn, referencesOfFile } from '../engine/openapi/references.js';
import { namesOf } from '../engine/runner.js';
import { sameData } from '../engine/tree/compare.js';
import { firstDifference } from '../engine/tree/differences.js';
import type { Node } from '../engine/tree/node.js';
import { entriesOf, get, positionOf } from '../engine/tree/query.js';
import { relativePath } from './files/paths.js';
import type { Group } from './plan/groups.js';
import type { FileUse, SourceFile } from './plan/owners.js';

/**
 * The use whose steps change a file's data, if any do. Every other use must find what it expects in the parts that it
 * refers to, and its own changes made. Otherwise this is a `Failure`.
 */
export function agreedEdit(
  { uses }: SourceFile,
  edited: ReadonlyMap<Group, Edited | undefined>,
  cwd: string,
): FileUse | undefined {
  const originalOf = ({ file }: FileUse): Node | undefined => file.document?.root;
  const versionOf = (use: FileUse): Node | undefined =>
    edited.get(use.group)?.description.files.get(use.file.path)?.document.root ?? originalOf(use);
  const editor = uses.find((use) => !sameData(originalOf(use), versionOf(use)));
  if (!editor) return undefined;

  const [original, result] = [originalOf(editor), versionOf(editor)];
  const refuse = (pointer: readonly string[], problem: string): never => {
    const steps = namesOf(edited.get(editor.group)?.stepsThatChanged(editor.file.path) ?? []).join(' and ');
    const what = pointer.length > 0 ? `"${pointer.join('.')}"` : 'this file';
    const where = positionOf(original, pointer) ?? editor.file.path;
    return fail(`For ${relativePath(cwd, editor.root.path)}, ${steps} would change ${what}, ${problem}`, where);
  };
  if (!uses.some((use) => use.mayChange && use.group === editor.group)) {
    const problem = 'but this file is ignored, derived or not the repository\'s own. Set "output" to change a copy.';
    refuse(firstDifference(original, result) ?? [], problem);
  }
  for (const other of uses.filter((use) => !sameData(versionOf(use), result))) {
    const expected = versionOf(other);
    const conflict = differenceInUsedParts(other, expected, result) ?? missingChange(result, expected, original);
    if (!conflict) continue;
    const isUncovered = other.group.role === 'uncovered' && other.group.settings === editor.group.settings;
    const advice = isUncovered ? 'Format both in one run' : 'Format both in place with the same config';
    refuse(
      conflict,
      `but ${relativePath(cwd, other.root.path)} uses it too and would not change it that way. ${advice}, or set "output".`,
    );
  }
  return editor;
}

/** The first place, in the parts of a file that a group refers to, where it would not find what it expects. */
function differenceInUsedParts(
  { group, file, root }: FileUse,
  expected: Node | undefined,
  found: Node | undefined,
): readonly string[] | undefined {
  if (file === root) return firstDifference(expected, found);
  const referrers = [...file.referrers].filter((each) => group.files.has(each));
  const pending = referrers.flatMap(({ path, document, shape }) =>
    document ? referencesOfFile({ document, shape }, path) : [],
  );
  const seen = new Set<string>();
  for (const reference of pending) {
    const target = addressOf(reference, root.path);
    if (target.file !== file.path || seen.has(addressKey(target))) continue;
    seen.add(addressKey(target));
    const used = get(file.document?.root, ...target.pointer);
    if (!used) continue;
    const difference = firstDifference(get(expected, ...target.pointer), get(found, ...target.pointer));
    if (difference) return [...target.pointer, ...difference];
    for (const inner of referencesIn(used, reference.shape, file.path)) pending.push(inner);
  }
  return undefined;
}

/** The first change that `other` made to `original` which `result` lacks. Dropping the changed part counts as having it. */
function missingChange(
  result: Node | undefined,
  other: Node | undefined,
  original: Node | undefined,
): readonly string[] | undefined {
  if (sameData(other, original) || (original && !result)) return undefined;
  if ([result, other, original].some((node) => node?.kind !== 'mapping')) return firstDifference(other, result);
  for (const key of new Set([...entriesOf(original), ...entriesOf(other)].map((entry) => entry.key))) {
    const missing = missingChange(get(result, key), get(other, key), get(original, key));
    if (missing) return [key, ...missing];
  }
  return undefined;
}

/** What the files of other descriptions refer to in a group's files. It counts as used. */
export function usedFromOutside({ files }: Group): Address[] {
  const outsiders = new Set(
    [...files.keys()].flatMap(({ referrers }) => [...referrers].filter((each) => !files.has(each))),
  );
  const paths = new Set([...files.keys()].map(({ path }) => path));
  return [...outsiders]
    .flatMap(({ path, document, shape }) => (document ? referencesOfFile({ document, shape }, path) : []))
    .map((reference) => addressOf(reference, reference.holder.file))
    .filter(({ file }) => paths.has(file));
}
