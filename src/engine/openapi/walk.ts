import { newDocument } from '../tree/document.js';
import { mapValues } from '../tree/edit.js';
import { type Collection, type Entry, type Item, type Mapping, membersOf, type Node } from '../tree/node.js';
import { Packed, packedOf, type Search, withoutView } from '../tree/packed.js';
import { Cursor } from './cursor.js';
import type { Description } from './description.js';
import { mapFiles, singleFile } from './description.js';
import { shapeOfChild } from './shape.js';
import type { Shape, TypeName } from './types.js';

/** The cursor that a visit gets. Its `node` is as the walk found it, before any visit changed it. */
export type Place = Cursor<Collection>;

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
  readonly visitor: Visitor;
  /** Like literal data, this shape is not entered. */
  readonly skipped: Shape;
  /** Set for `skim`. */
  readonly skims: { readonly search: Search | undefined } | undefined;
}

/** Walks every file, each as its own shape. References are not followed, so each node is visited once. */
export function walkDescription(description: Description, visitor: Visitor): Description {
  return mapFiles(description, (root, path, shape) => walkFrom(new Cursor(description, path, root, shape), visitor));
}

/** Visits `node` and all below it, taking it to be a `shape` that is alone in its file. */
export function walk(node: Node, shape: Shape, visitor: Visitor, file = ''): Node {
  return walkFrom(new Cursor(singleFile(file, newDocument(node, 'yaml'), shape), file, node, shape), visitor);
}

/** Visits a node and all below it, and gives the result. The node that it starts at cannot be removed. */
export function walkFrom(start: Cursor, visitor: Visitor): Node {
  return begin(start, visitor, undefined);
}

/**
 * A walk that leaves packed JSON packed, and so is much faster there. It does not visit a packed collection that is
 * empty, or that holds none of the keys in `search`. A visit may get a `Packed` view in place of a node, so it must call
 * `withoutView` before it compares one with `===` or uses it as a key.
 */
export function skim(start: Cursor, visitor: Visitor, search?: Search): Node {
  return withoutView(begin(start, visitor, { search }));
}

/** The objects of some types, in every file or at and below some nodes. Inner ones come first. */
export function findAll(within: Description | readonly Cursor[], ...types: readonly TypeName[]): Place[] {
  const found: Place[] = [];
  const note: Visit<Mapping> = (_, place) => void found.push(place);
  const visitor = Object.fromEntries(types.map((type) => [type, note]));
  if ('files' in within) walkDescription(within, visitor);
  else for (const start of within) walkFrom(start, visitor);
  return found;
}

/** The keys that lead to a place, from the top of its file or from where `walk` started. */
export function pointerOf(place: Place): string[] {
  return place.pointer;
}

function begin(start: Cursor, visitor: Visitor, skims: Walk['skims']): Node {
  const skipped = IN_SCHEMAS.some((type) => visitor[type]) ? 'Literal' : 'Schema';
  const isEntered = start.holdsCollection() && start.shape !== 'Literal' && start.shape !== skipped;
  return (isEntered && visit(start, { visitor, skipped, skims })) || start.node;
}

function visit(place: Place, walk: Walk): Node | undefined {
  const { visitor } = walk;
  const { node: found, shape } = place;
  const typed = typeof shape === 'string' && shape !== 'Literal' ? visitor[shape] : undefined;
  const { any } = visitor;

  let node: Node | undefined = found;
  if (typeof any === 'object') node = call(any.enter, found, place);
  if (typeof typed === 'object' && node?.kind === 'mapping') node = call(typed.enter, node, place);
  if (!node || node.kind === 'scalar') return node;
  node = node instanceof Packed ? visitPacked(node, place, walk) : visitChildren(node, place, walk);
  if (typed && node.kind === 'mapping') node = call(typeof typed === 'object' ? typed.leave : typed, node, place);
  if (any && node && node.kind !== 'scalar') node = call(typeof any === 'object' ? any.leave : any, node, place);
  return node;
}

/** A plain loop: with `mapValues` and a closure for each place, a run with many steps is measurably slower. */
function visitChildren(node: Collection, place: Place, walk: Walk): Collection {
  const members: readonly (Item | Entry)[] = membersOf(node);
  let changed: (Node | undefined)[] | undefined;
  for (let index = 0; index < members.length; index++) {
    const member = members[index];
    if (!member || member.value.kind === 'scalar') continue;
    const key = 'key' in member ? member.key : index;
    const shape = shapeOfChild(place.shape, key, member.value);
    if (shape === 'Literal' || shape === walk.skipped) continue;
    const value = (walk.skims && packedOf(member.value)) ?? member.value;
    const child = visit(new Cursor(place.description, place.file, value, shape, key, place, place.via), walk);
    if (child === value) continue;
    changed ??= members.map((each) => each.value);
    changed[index] = child;
  }
  return changed ? withValues(node, changed) : node;
}

function visitPacked(packed: Packed, place: Place, walk: Walk): Collection {
  let changed: (Node | undefined)[] | undefined;
  for (let index = 0, size = packed.size; index < size; index++) {
    const value = packed.childAt(index, walk.skims?.search);
    if (!value) continue;
    const key = packed.keyAt(index);
    const shape = shapeOfChild(place.shape, key, value);
    if (shape === 'Literal' || shape === walk.skipped) continue;
    const child = visit(new Cursor(place.description, place.file, value, shape, key, place, place.via), walk);
    if (child === value) continue;
    changed ??= new Array<Node | undefined>(size);
    changed[index] = child;
  }
  if (!changed) return packed;
  // A child that was only sorted is still packed. `every` passes over the holes, which are the unchanged children.
  if (changed.every((child) => child instanceof Packed)) return packed.withChildren(changed);
  return withValues(
    packed.node,
    membersOf(packed.node).map(({ value }, index) => (index in changed ? changed[index] : value)),
  );
}

function withValues(node: Collection, values: readonly (Node | undefined)[]): Collection {
  let index = 0;
  return mapValues(node, () => {
    const value = values[index++];
    return value && withoutView(value);
  });
}

function call<Visited extends Node>(hook: Visit<Visited> | undefined, node: Visited, place: Place): Node | undefined {
  const result = hook?.(node, place);
  return result === REMOVE ? undefined : (result ?? node);
}

/** A visitor that does the same, and tells `watch` what each visit returns. */
export function watchVisits(visitor: Visitor, watch: (result: unknown, place: Place) => void): Visitor {
  const watched = (visit: Visit<never> | undefined): Visit<never> | undefined =>
    visit &&
    ((node, place): ReturnType<Visit<never>> => {
      const result = visit(node, place);
      watch(result, place);
      return result;
    });
  const all = Object.entries<Hooks<never> | undefined>(visitor).map(([type, hooks]) => [
    type,
    typeof hooks === 'object' ? { enter: watched(hooks.enter), leave: watched(hooks.leave) } : watched(hooks),
  ]);
  return Object.fromEntries(all);
}
