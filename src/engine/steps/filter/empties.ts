import type { Description } from '../../openapi/description.js';
import { referencesOf } from '../../openapi/references.js';
import { resolverOf } from '../../openapi/resolver.js';
import { childShape } from '../../openapi/shape.js';
import type { Shape } from '../../openapi/types.js';
import { type Place, REMOVE, type Visit } from '../../openapi/walk.js';
import { mapValues } from '../../tree/edit.js';
import type { Collection, Node } from '../../tree/node.js';
import type { FilterSet } from './options.js';

/** Required, or a statement even with nothing in them. */
const ALWAYS_KEPT = new Set<Shape>(['Paths', 'Operation', 'Response', 'SecurityRequirement', 'OAuthFlows', 'Info']);
/** These say something too, but the user may ask for them to go. */
const KEPT_BY_DEFAULT = new Set<Shape>(['Schema', 'MediaType', 'Extension', 'Example']);

/** The visit, after a node's children, that removes empty objects. */
export function emptyObjectRemover(
  description: Description,
  preserve: FilterSet['preserveEmptyObjects'],
): Visit<Collection> | undefined {
  if (preserve === true) return undefined;
  const isAsked = preserve !== undefined;
  const isSpared = (key: Place['key']): boolean => Array.isArray(preserve) && preserve.includes(String(key));

  const leaves = ({ shape, key, parent }: Place): boolean => {
    if (!parent || typeof key === 'number' || isSpared(key) || ALWAYS_KEPT.has(shape) || key === 'scopes') return false;
    if (key === 'content' && parent.shape === 'RequestBody') return false;
    const isNamed = typeof parent.shape === 'object';
    if (!isAsked) return !isNamed && !KEPT_BY_DEFAULT.has(shape);
    if (shape === 'Schema') return parent.shape === 'MediaType';
    return !isNamed || parent.key === 'content' || (shape === 'Example' && parent.parent?.shape !== 'Components');
  };
  /** An empty `default` is a value like any other, and an item of a list holds a position. */
  const withoutEmpties = (node: Node, key: Place['key']): Node | undefined => {
    if (node.kind === 'scalar') return node;
    const rest = mapValues(node, (child, at) => {
      const inner = withoutEmpties(child, at);
      return inner ?? (key === 'default' && child.kind === 'mapping' ? mapValues(child, () => undefined) : undefined);
    });
    return isEmpty(rest) && typeof key === 'string' && !isSpared(key) ? undefined : rest;
  };
  const isExample = (shape: Shape, key: string | number): boolean =>
    childShape(shape, key) === 'Literal' && (key === 'example' || key === 'examples' || shape === 'Example');

  let targets: ReadonlySet<Node | undefined> | undefined;
  const isTarget = (node: Node): boolean => {
    targets ??= targetsIn(description);
    return targets.has(node);
  };

  return (node, place) => {
    const rest = isAsked
      ? mapValues(node, (child, key) => (isExample(place.shape, key) ? withoutEmpties(child, key) : child))
      : node;
    return isEmpty(rest) && leaves(place) && !isTarget(place.node) ? REMOVE : rest;
  };
}

function targetsIn(description: Description): Set<Node | undefined> {
  const resolver = resolverOf(description);
  return new Set(referencesOf(description).map((reference) => resolver.resolve(reference)?.node));
}

function isEmpty(node: Node): boolean {
  return node.kind === 'mapping' && node.entries.length === 0;
}
