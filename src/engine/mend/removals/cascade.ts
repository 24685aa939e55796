// What has to leave with a node: the references to it, and a parent that means nothing without it.
import type { Description } from '../../openapi/description.js';
import type { Location } from '../../openapi/location.js';
import { type Branch, LocationTree } from '../../openapi/location-tree.js';
import { resolvedAt } from '../../openapi/navigate.js';
import { operationsOf } from '../../openapi/path-item.js';
import { nodeAt, type Reference, referencesOf } from '../../openapi/references.js';
import { below, resolverOf } from '../../openapi/resolver.js';
import { shapeAt } from '../../openapi/shape.js';
import type { Shape } from '../../openapi/types.js';
import { type Collection, membersOf } from '../../tree/node.js';
import { entriesOf, get, has } from '../../tree/query.js';

const COMPOSITIONS = ['allOf', 'anyOf', 'oneOf'];
/** The keywords that give a schema its content. */
const SUBSTANCE = ['properties', 'items', 'prefixItems', '$ref', ...COMPOSITIONS];

export class Cascade {
  readonly locations: Location[] = [];
  private readonly description: Description;
  /** The references, at what they lead to. */
  private readonly tree = new LocationTree<Reference>();
  private readonly leaving = new Set<Branch<Reference>>();
  private readonly losses = new Map<Branch<Reference>, number>();
  private readonly pending: Reference[] = [];

  constructor(description: Description) {
    this.description = description;
    const resolver = resolverOf(description);
    for (const reference of referencesOf(description)) {
      const target = resolver.resolve(reference);
      if (target) this.tree.at(target).values.push(reference);
    }
  }

  remove(location: Location): void {
    this.take(location);
    this.drain();
  }

  removeReference(reference: Reference): void {
    this.pending.push(reference);
    this.drain();
  }

  /** Whether a location leaves, itself or with something that holds it. */
  takes(location: Location): boolean {
    let branch: Branch<Reference> | undefined = this.tree.at(location);
    while (branch && !this.leaving.has(branch)) branch = branch.parent;
    return branch !== undefined;
  }

  private drain(): void {
    for (let reference = this.pending.pop(); reference; reference = this.pending.pop()) {
      for (const location of holdersOf(reference)) this.take(location);
    }
  }

  private take(location: Location): void {
    const branch = this.tree.at(location);
    if (this.leaving.has(branch)) return;
    this.locations.push(location);
    this.withdraw(branch);
    if (!branch.parent) return;
    const lost = (this.losses.get(branch.parent) ?? 0) + 1;
    this.losses.set(branch.parent, lost);
    const parent = { file: location.file, pointer: location.pointer.slice(0, -1) };
    const node = nodeAt(this.description, parent);
    const shape = shapeAt(this.description.files.get(parent.file)?.shape ?? 'Unknown', parent.pointer);
    if (node && node.kind !== 'scalar' && dependsOn(node, shape, location.pointer, lost)) this.take(parent);
  }

  private withdraw(branch: Branch<Reference>): void {
    if (this.leaving.has(branch)) return;
    this.leaving.add(branch);
    for (const reference of branch.values) this.pending.push(reference);
    for (const child of branch.children.values()) this.withdraw(child);
  }
}

/** What leaves with a reference: as a rule, the object that holds it. */
function holdersOf({ kind, place, node }: Reference): Location[] {
  const holder = resolvedAt(place);
  if (kind === 'operationRef') return [holder];
  if (kind === '$ref') {
    const standsAlone = place.shape === 'PathItem' && operationsOf(holder).length > 0;
    return [standsAlone ? below(holder, '$ref') : holder];
  }
  const mapped = entriesOf(get(place.node, 'mapping')).filter(({ value }) => value === node);
  const fallback = get(place.node, 'defaultMapping') === node ? [below(holder, 'defaultMapping')] : [];
  return [...mapped.map(({ key }) => below(holder, 'mapping', key)), ...fallback];
}

/** Whether a node is invalid or misleading without its member at `pointer`, the last of `lost` to leave it. */
function dependsOn(node: Collection, shape: Shape, pointer: readonly string[], lost: number): boolean {
  const [key = '', ownKey = ''] = [pointer.at(-1), pointer.at(-2)];
  const isEmptied = lost === membersOf(node).length;
  if (typeof shape === 'object') return isEmptied && (ownKey === 'content' || COMPOSITIONS.includes(ownKey));
  switch (shape) {
    case 'Schema':
      if (key === 'items') return true;
      if (key !== 'additionalProperties' && !COMPOSITIONS.includes(key)) return false;
      return !SUBSTANCE.some((other) => other !== key && has(node, other));
    case 'MediaType':
      return key === 'schema' || key === 'itemSchema';
    case 'Parameter':
    case 'Header':
    case 'Items':
    case 'RequestBody':
      return key === 'schema' || key === 'content' || key === 'items';
    case 'SecurityScheme':
      return key === 'flows';
    case 'OAuthFlows':
    case 'Callback':
      return isEmptied;
    default:
      return false;
  }
}
