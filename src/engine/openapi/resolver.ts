import { cached } from '../collections.js';
import type { Node } from '../tree/node.js';
import { get, stringAt, textOf } from '../tree/query.js';
import type { Address } from './address.js';
import { parseReference, refOf } from './address.js';
import type { Cursor } from './cursor.js';

/** Finds what references lead to, also by JSON Schema's `$id` and `$anchor`, and through a `$ref` on the way. */
export class Resolver {
  private readonly files: readonly string[];
  private readonly topOf: (file: string) => Cursor | undefined;
  private readonly known = new Map<string, Map<string, Cursor | undefined>>();
  private names: Map<string, Cursor> | undefined;

  constructor(files: readonly string[], topOf: (file: string) => Cursor | undefined) {
    this.files = files;
    this.topOf = topOf;
  }

  /** What the text of a reference leads to, where `from` stands. `from` may be of another version of the description. */
  lookUp(text: string, from: Cursor): Cursor | undefined {
    // Under an `$id`, JSON Schema counts from that schema. Most tools count from the file, and so do many authors.
    const base = baseOf(from);
    return (base === undefined ? undefined : this.lookUpFrom(text, base)) ?? this.lookUpFrom(text, from.file);
  }

  /** `passed` holds the references that were followed to get here, which ends a circle. */
  find({ file, pointer, anchor }: Address, passed = new Set<Node>()): Cursor | undefined {
    const top = anchor === undefined ? this.topOf(file) : undefined;
    let found = top ?? this.named().get(`${file}#${anchor ?? ''}`);
    for (const key of pointer) found = found && this.child(found, key, passed);
    return found;
  }

  /** The names that `#name` can have in a file. */
  anchorsIn(file: string): string[] {
    const prefix = `${file}#`;
    return [...this.named().keys()].flatMap((name) => (name.startsWith(prefix) ? [name.slice(prefix.length)] : []));
  }

  private lookUpFrom(text: string, base: string): Cursor | undefined {
    const known = cached(this.known, base, () => new Map<string, Cursor | undefined>());
    return cached(known, text, () => this.find(parseReference(text, base)));
  }

  private child(start: Cursor, key: string, passed: Set<Node>): Cursor | undefined {
    for (let parent: Cursor | undefined = start; parent; ) {
      const child = parent.child(key);
      const text = child ? undefined : refOf(parent.node);
      if (text === undefined || passed.has(parent.node)) return child;
      parent = this.find(parseReference(text, parent.file), passed.add(parent.node));
    }
    return undefined;
  }

  private named(): Map<string, Cursor> {
    if (this.names) return this.names;
    const names = new Map<string, Cursor>();
    const search = (cursor: Cursor | undefined): void => {
      if (!cursor?.holdsCollection() || cursor.shape === 'Literal') return;
      for (const child of cursor.children()) search(child);
      for (const name of cursor.shape === 'Schema' ? namesOf(cursor.node) : []) {
        for (const base of [cursor.file, baseOf(cursor) ?? cursor.file]) names.set(`${base}#${name}`, cursor);
      }
    };
    for (const file of this.files) search(this.topOf(file));
    this.names = names;
    return names;
  }
}

/** What may follow `#` to name a schema. The empty name is that of a schema with an `$id`. */
function namesOf(schema: Node): string[] {
  const id = textOf(get(schema, '$id'));
  const anchors = ['$anchor', '$dynamicAnchor'].flatMap((key) => textOf(get(schema, key)) ?? []);
  // Older drafts write an anchor as an `$id` that starts with `#`.
  return id === undefined ? anchors : [...anchors, id.startsWith('#') ? id.slice(1) : ''];
}

/** The address that the nearest `$id` gives to the references below it. */
export function baseOf(cursor: Cursor | undefined): string | undefined {
  for (let at = cursor; at; at = at.parent) {
    const id = at.shape === 'Schema' ? stringAt(at.node, '$id') : undefined;
    if (id !== undefined) return parseReference(id, baseOf(at.parent) ?? at.file).file;
  }
  return undefined;
}
