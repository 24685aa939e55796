import { fail, type Where } from '../diagnostic.js';
import type { Description, DescriptionFile } from '../openapi/description.js';
import { formatPointer, type Location } from '../openapi/location.js';
import { follow, mapReferences, type Reference, targetOf } from '../openapi/references.js';
import type { Shape } from '../openapi/types.js';
import { withRoot } from '../tree/document.js';
import { mapValues, withEntries, withKey, withValue } from '../tree/edit.js';
import type { Entry, Node } from '../tree/node.js';
import { get } from '../tree/query.js';

export interface Rename {
  /** Ends in the old key. Every key on the way to it is an old one too. */
  readonly at: Location;
  readonly to: string;
}

/** The renames at and below one key. The keys of the top one are files. */
interface Plan {
  to?: string;
  readonly below: Map<string, Plan>;
}

/** Renames keys of mappings, all at once, and mends each reference that leads to or through one of them. */
export function renameKeys(description: Description, renames: readonly Rename[]): Description {
  const plan = planOf(renames);
  if (plan.below.size === 0) return description;
  const mended = mapReferences(description, (reference) => mendReference(reference, description, plan));
  const files = [...mended.files].map(([path, file]): [string, DescriptionFile] => {
    const inFile = plan.below.get(path);
    if (!inFile) return [path, file];
    const document = withRoot(file.document, renameIn(file.document.root, inFile));
    return [path, { document, shape: renameParts(file.shape, inFile) }];
  });
  return { ...mended, files: new Map(files) };
}

function planOf(renames: readonly Rename[]): Plan {
  const top: Plan = { below: new Map() };
  for (const { at, to } of renames) {
    if (to === at.pointer.at(-1)) continue;
    let plan = top;
    for (const key of [at.file, ...at.pointer]) {
      const next = plan.below.get(key) ?? { below: new Map() };
      plan.below.set(key, next);
      plan = next;
    }
    plan.to = to;
  }
  return top;
}

function renameIn(node: Node, plan: Plan | undefined): Node {
  if (!plan || plan.below.size === 0 || node.kind === 'scalar') return node;
  if (node.kind === 'list') return mapValues(node, (value, index) => renameIn(value, plan.below.get(String(index))));
  const taken = new Map<string, Entry>();
  const entries = node.entries.map((entry) => {
    const key = plan.below.get(entry.key)?.to ?? entry.key;
    const rival = taken.get(key);
    if (rival) failOnCollision(rival.key, entry.key, key, entry);
    taken.set(key, entry);
    return withKey(withValue(entry, renameIn(entry.value, plan.below.get(entry.key))), key);
  });
  return withEntries(node, entries);
}

export function failOnCollision(first: string, second: string, name: string, where: Where): never {
  return fail(`"${first}" and "${second}" would both be called "${name}". Rename or remove one of them.`, where);
}

/** A fragment's shape names its typed parts by their keys. */
function renameParts(shape: Shape, plan: Plan | undefined): Shape {
  if (!plan || typeof shape === 'string' || !('parts' in shape)) return shape;
  const parts = [...shape.parts].map(([key, part]): [string, Shape] => {
    const below = plan.below.get(key);
    return [below?.to ?? key, renameParts(part, below)];
  });
  return { parts: new Map(parts) };
}

function mendReference(reference: Reference, description: Description, plan: Plan): string | undefined {
  const target = targetOf(reference, description.root);
  const pointer = renamedPointer(target, description, plan);
  if (pointer.every((key, index) => key === target.pointer[index])) return undefined;
  return reference.kind === 'schemaName' ? pointer.at(-1) : respell(reference.text, target.pointer, pointer);
}

/** Many tools let a pointer run on through a `$ref`, so the keys after one may be renamed in another place. */
function renamedPointer({ file, pointer }: Location, description: Description, top: Plan): string[] {
  let node = description.files.get(file)?.document.root;
  let plan = top.below.get(file);
  let current = file;
  return pointer.map((key) => {
    const behind = node && !get(node, key) && follow(description, { node, file: current, pointer: [] });
    if (behind && behind.node !== node) {
      ({ node, file: current } = behind);
      plan = behind.pointer.reduce((above, step) => above?.below.get(step), top.below.get(current));
    }
    node = get(node, key);
    plan = plan?.below.get(key);
    return plan?.to ?? key;
  });
}

/** Keeps the address and each unchanged key as they were written, and a changed key's way with braces. */
function respell(text: string, before: readonly string[], after: readonly string[]): string {
  const start = text.indexOf('#') + 1;
  const written = text.slice(start).split('/').slice(1);
  if (written.length !== before.length) return text.slice(0, start) + formatPointer(after);
  const keys = after.map((key, index) => {
    const old = written[index] ?? '';
    if (key === before[index]) return `/${old}`;
    return /%7B/i.test(old) ? formatPointer([key]).replace(/[{}]/g, encodeURIComponent) : formatPointer([key]);
  });
  return text.slice(0, start) + keys.join('');
}
