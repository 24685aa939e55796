import type { Where } from '../diagnostic.js';
import { didYouMean } from '../nearest.js';
import type { Description } from '../openapi/description.js';
import { isRemote, type Target } from '../openapi/location.js';
import { referencesOf, targetOf } from '../openapi/references.js';
import { entriesOf, get } from '../tree/query.js';

export interface Finding {
  readonly message: string;
  readonly where: Where;
}

/** Looking for the nearest name is slow, and past this many findings nobody reads it. */
const MOST_SUGGESTIONS = 100;

export function brokenReferences(description: Description): Finding[] {
  const problems = new Map<string, string | undefined>();
  let count = 0;
  return referencesOf(description).flatMap((reference) => {
    const key = `${reference.place.file}\n${reference.text}`;
    if (!problems.has(key)) {
      const problem = problemOf(description, targetOf(reference, description.root), count < MOST_SUGGESTIONS);
      problems.set(key, problem);
      if (problem) count++;
    }
    const problem = problems.get(key);
    return problem ? [{ message: `"${reference.text}" leads nowhere: ${problem}`, where: reference.node }] : [];
  });
}

export function problemOf(
  { files, texts }: Description,
  { file, pointer }: Target,
  suggest: boolean,
): string | undefined {
  let node = files.get(file)?.document.root;
  if (!node) return texts.has(file) || isRemote(file) ? undefined : 'there is no such file. Correct the path.';
  for (const key of pointer) {
    const child = get(node, key);
    if (!child) {
      const names = suggest ? entriesOf(node).map((entry) => entry.key) : [];
      return `there is no "${key}".${didYouMean(key, names) || ' Add it, or correct the reference.'}`;
    }
    node = child;
  }
  return undefined;
}
