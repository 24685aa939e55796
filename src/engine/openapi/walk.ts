import { mapValues } from '../tree/edit.js';
import { type Collection, type Entry, type Item, type Mapping, membersOf, type Node } from '../tree/node.js';
import { childShape } from './shape.js';
import type { Shape, TypeName } from './types.js';

/** Where the walk is. */
export interface Place {
  readonly shape: Shape;
  /** The node as the walk found it, before any visit changed it. */
  readonly node: Collection;
  /** Its key or list index. Undefined where the walk started. */
  readonly key: string | number | undefined;
  readonly parent: Place | undefined;
  /** The path of the file that holds it. */
  readonly file: string;
}

/** Returned by a visit, to take the node and its comments out of its parent. It is the same in every bundle. */
export const REMOVE: unique symbol = Symbol.for('oasfmt.remove');

/** Returns a replacement, `REMOVE`, or nothing to keep the node. */
// biome-ignore lint/suspicious/noConfusingVoidType: a visit that only looks needs no return statement
export type Visit<Visited> = (node: Visited, place: Place) => Node | typeof REMOVE | undefined | void;

/** A plain function is called after the node's children. `enter` is called before them, and its result is walked. */
export type Hooks<Visited> = Visit<Visited> | { readonly enter?: Visit<Visited>; readonly leave?: Visit<Visited> };

/** A `$ref` is visited as the type of its position. `any` sees every mapping and list outside literal data. */
export type Visitor = { readonly [Type in TypeName]?: Hooks<Mapping> } & { readonly any?: Hooks<Collection> };

/** All that can be found within a schema. Schemas are most of a description, and many walks want none of these. */
const IN_SCHEMAS = ['any', 'Schema', 'Discriminator', 'Xml', 'ExternalDocs', 'Extension', 'Unknown'] as const;

interface Walk {
  readonly file: string;
  readonly visitor: Visitor;
  /** Like literal data, this shape is not entered. */
  readonly skipped: Shape;
}

/** Visits `node` and all below it, taking it to be a `shape`. The node that it starts at cannot be removed. */
export function walk(node: Node, shape: Shape, visitor: Visitor, file = ''): Node {
  const skipped = IN_SCHEMAS.some((type) => visitor[type]) ? 'Literal' : 'Schema';
  return visit(node, shape, undefined, undefined, { file, visitor, skipped }) ?? node;
}

/** The keys that lead to a place, from where the walk started. */
export function pointerOf(place: Place): string[] {
  const keys: string[] = [];
  for (let at: Place | undefined = place; at?.key !== undefined; at = at.parent) keys.push(String(at.key));
  return keys.reverse();
}

function visit(found: Node, shape: Shape, key: Place['key'], parent: Place | undefined, walk: Walk): Node | undefined {
  const { file, visitor, skipped } = walk;
  if (found.kind === 'scalar' || shape === 'Literal' || shape === skipped) return found;
  const place: Place = { shape, node: found, key, parent, file };
  const typed = typeof shape === 'string' ? visitor[shape] : undefined;
  const { any } = visitor;

  let node: Node | undefined = found;
  if (typeof any === 'object') node = call(any.enter, found, place);
  if (typeof typed === 'object' && node?.kind === 'mapping') node = call(typed.enter, node, place);
  if (!node || node.kind === 'scalar') return node;
  node = visitChildren(node, place, walk);
  if (typed && node.kind === 'mapping') node = call(typeof typed === 'object' ? typed.leave : typed, node, place);
  if (any && node && node.kind !== 'scalar') node = call(typeof any === 'object' ? any.leave : any, node, place);
  return node;
}

/** A plain loop, since closures made for each of a large description's places would double the walk's time. */
function visitChildren(node: Collection, place: Place, walk: Walk): Collection {
  const members: readonly (Item | Entry)[] = membersOf(node);
  let changed: (Node | undefined)[] | undefined;
  for (let index = 0; index < members.length; index++) {
    const member = members[index];
    if (!member || member.value.kind === 'scalar') continue;
    const key = 'key' in member ? member.key : index;
    const child = visit(member.value, childShape(place.shape, key), key, place, walk);
    if (child === member.value) continue;
    changed ??= members.map(({ value }) => value);
    changed[index] = child;
  }
  return changed ? withValues(node, changed) : node;
}

function withValues(node: Collection, values: readonly (Node | undefined)[]): Collection {
  let index = 0;
  return mapValues(node, () => values[index++]);
}

function call<Visited extends Node>(hook: Visit<Visited> | undefined, node: Visited, place: Place): Node | undefined {
  const result = hook?.(node, place);
  return result === REMOVE ? undefined : (result ?? node);
}
