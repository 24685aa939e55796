// What has to leave with a node: the references to it, and a parent that means nothing without it.
import type { Description } from '../openapi/description.js';
import type { Location } from '../openapi/location.js';
import { type Branch, LocationTree } from '../openapi/location-tree.js';
import { type Reference, referencesOf } from '../openapi/references.js';
import { locationOf, Resolver } from '../openapi/resolver.js';
import type { Place } from '../openapi/walk.js';
import { membersOf } from '../tree/node.js';
import { entriesOf, get, has } from '../tree/query.js';

const COMPOSITIONS = ['allOf', 'anyOf', 'oneOf'];
/** The keywords that give a schema its content. */
const SUBSTANCE = ['properties', 'items', 'prefixItems', '$ref', ...COMPOSITIONS];

export class Cascade {
  readonly locations: Location[] = [];
  /** The references, at what they lead to. */
  private readonly tree = new LocationTree<Reference>();
  private readonly leaving = new Set<Branch<Reference>>();
  private readonly losses = new Map<Branch<Reference>, number>();
  private readonly pending: Reference[] = [];

  constructor(description: Description) {
    const resolver = new Resolver(description);
    for (const reference of referencesOf(description)) {
      const target = resolver.resolve(reference);
      if (target) this.tree.at(target).values.push(reference);
    }
  }

  remove(place: Place): void {
    this.take(place);
    this.drain();
  }

  removeReference(reference: Reference): void {
    this.pending.push(reference);
    this.drain();
  }

  /** Whether a place leaves, itself or with something that holds it. */
  takes(place: Place): boolean {
    let branch: Branch<Reference> | undefined = this.tree.at(locationOf(place));
    while (branch && !this.leaving.has(branch)) branch = branch.parent;
    return branch !== undefined;
  }

  private drain(): void {
    for (let reference = this.pending.pop(); reference; reference = this.pending.pop()) {
      const { kind, place } = reference;
      if (kind === '$ref' || kind === 'operationRef') this.take(place);
      else this.takeMappings(reference);
    }
  }

  private takeMappings({ place, node }: Reference): void {
    const { file, pointer } = locationOf(place);
    if (get(place.node, 'defaultMapping') === node)
      this.locations.push({ file, pointer: [...pointer, 'defaultMapping'] });
    for (const { key, value } of entriesOf(get(place.node, 'mapping'))) {
      if (value === node) this.locations.push({ file, pointer: [...pointer, 'mapping', key] });
    }
  }

  private take(place: Place): void {
    const location = locationOf(place);
    const branch = this.tree.at(location);
    if (this.leaving.has(branch)) return;
    this.locations.push(location);
    this.withdraw(branch);
    if (!place.parent || !branch.parent) return;
    const lost = (this.losses.get(branch.parent) ?? 0) + 1;
    this.losses.set(branch.parent, lost);
    if (dependsOn(place.parent, place.key, lost)) this.take(place.parent);
  }

  private withdraw(branch: Branch<Reference>): void {
    if (this.leaving.has(branch)) return;
    this.leaving.add(branch);
    for (const reference of branch.values) this.pending.push(reference);
    for (const child of branch.children.values()) this.withdraw(child);
  }
}

/** Whether a node is invalid or misleading without the member `key`, the last of `lost` to leave it. */
function dependsOn({ shape, node, key: ownKey }: Place, key: Place['key'], lost: number): boolean {
  const isEmptied = lost === membersOf(node).length;
  if (typeof shape === 'object') return isEmptied && (ownKey === 'content' || COMPOSITIONS.includes(String(ownKey)));
  switch (shape) {
    case 'Schema':
      if (key === 'items') return true;
      if (key !== 'additionalProperties' && !COMPOSITIONS.includes(String(key))) return false;
      return !SUBSTANCE.some((other) => other !== key && has(node, other));
    case 'MediaType':
      return key === 'schema' || key === 'itemSchema';
    case 'Parameter':
    case 'Header':
    case 'Items':
    case 'RequestBody':
      return key === 'schema' || key === 'content' || key === 'items';
    case 'Callback':
      return isEmptied;
    default:
      return false;
  }
}
