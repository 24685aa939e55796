import { mapValues } from '../tree/edit.js';
import type { Collection, Mapping, Node } from '../tree/node.js';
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
  node = mapValues(node, (child, at) =>
    child.kind === 'scalar' ? child : visit(child, childShape(shape, at), at, place, walk),
  );
  if (typed && node.kind === 'mapping') node = call(typeof typed === 'object' ? typed.leave : typed, node, place);
  if (any && node && node.kind !== 'scalar') node = call(typeof any === 'object' ? any.leave : any, node, place);
  return node;
}

function call<Visited extends Node>(hook: Visit<Visited> | undefined, node: Visited, place: Place): Node | undefined {
  const result = hook?.(node, place);
  return result === REMOVE ? undefined : (result ?? node);
}
