// Names, such as those of security schemes and a discriminator's schemas, belong to a description and not to a file.
// Where several descriptions are edited as one, this tells whose names a file uses.
import { cached, closure, groupBy } from '../collections.js';
import { parseReference } from './address.js';
import { type Cursor, topOf } from './cursor.js';
import type { Description } from './description.js';
import { outwardReferences } from './references.js';

/** The root file in which the names that `file` uses are declared: itself, or the nearest root that leads to it. */
export function rootOf(description: Description, file: string): string {
  return description.roots.includes(file) ? file : (rootsOf(description, file)[0] ?? description.root);
}

/** The roots that lead to a file, nearest first. */
export function rootsOf(description: Description, file: string): readonly string[] {
  const { files, roots } = description;
  if (roots.length === 1) return roots;
  const { referrers, known } = cached(indexes, files, () => ({
    referrers: referrersIn(description),
    known: new Map(),
  }));
  return cached(known, file, () => {
    const isRoot = new Set(roots);
    return [...closure([file], (each) => referrers.get(each) ?? [])].filter((each) => isRoot.has(each));
  });
}

/** The top of the root file whose names, such as those of security schemes, hold at a cursor. */
export function rootAround({ description, file }: Cursor): Cursor {
  return topOf(description, rootOf(description, file)) ?? topOf(description);
}

/** The same, but for a fragment that several descriptions share it gives each of them. */
export function rootsAround({ description, file }: Cursor): Cursor[] {
  const roots = description.roots.includes(file) ? [file] : rootsOf(description, file);
  return roots.flatMap((root) => topOf(description, root) ?? []);
}

interface Index {
  readonly referrers: ReadonlyMap<string, readonly string[]>;
  readonly known: Map<string, readonly string[]>;
}

const indexes = new WeakMap<Description['files'], Index>();

function referrersIn({ files }: Description): Index['referrers'] {
  const links = [...files].flatMap(([from, file]) => {
    const outward = outwardReferences(file, from);
    return [...new Set(outward.map(({ text }) => parseReference(text, from).file))].map((to) => ({ from, to }));
  });
  return new Map([...groupBy(links, ({ to }) => to)].map(([to, all]) => [to, all.map(({ from }) => from)]));
}
