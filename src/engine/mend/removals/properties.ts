import type { Description } from '../../openapi/description.js';
import { type Location, parseReference } from '../../openapi/location.js';
import { nodeAt, refOf } from '../../openapi/references.js';
import { locationOf } from '../../openapi/resolver.js';
import type { Place } from '../../openapi/walk.js';
import { filterEntries, mapValues, update } from '../../tree/edit.js';
import { type Mapping, membersOf, type Node } from '../../tree/node.js';
import { get, has, textOf, valuesOf } from '../../tree/query.js';
import { Tracker } from './tracker.js';

/** Under these keys a schema speaks of the same value as the one that holds it. */
const SAME_VALUE = new Set<unknown>(['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'dependentSchemas']);

/** Takes the names of properties that have gone out of the places that list them. */
export class PropertyNames {
  private readonly before: Description;
  private readonly after: Description;
  private readonly back: Tracker;

  constructor(before: Description, after: Description) {
    this.before = before;
    this.after = after;
    this.back = new Tracker(after, before);
  }

  mendSchema(schema: Mapping, place: Place): Node {
    if (!has(schema, 'required') && !has(schema, 'dependentRequired')) return schema;
    const isGone = (name: string): boolean =>
      !has(get(schema, 'properties'), name) && this.isGone(name, schemasAround(place));
    const names = (list: Node): Node | undefined =>
      list.kind === 'list'
        ? unlessEmptied(
            list,
            mapValues(list, (name) => (isGone(textOf(name) ?? '') ? undefined : name)),
          )
        : list;
    return update(update(schema, ['required'], names), ['dependentRequired'], (map) =>
      map.kind === 'mapping'
        ? unlessEmptied(
            map,
            mapValues(map, (list, name) => (isGone(String(name)) ? undefined : names(list))),
          )
        : map,
    );
  }

  mendMediaType(mediaType: Mapping, place: Place): Node {
    return update(mediaType, ['encoding'], (encoding) => {
      if (encoding.kind !== 'mapping') return encoding;
      const { file, pointer } = locationOf(place);
      const schemas = [{ file, pointer: [...pointer, 'schema'] }];
      return unlessEmptied(
        encoding,
        filterEntries(encoding, ({ key }) => !this.isGone(key, schemas)),
      );
    });
  }

  private isGone(name: string, schemas: readonly Location[]): boolean {
    if (declares(this.after, schemas, name)) return false;
    const former = schemas.flatMap((schema) => this.back.track(schema) ?? []);
    return declares(this.before, former, name);
  }
}

function unlessEmptied(before: Node, after: Node): Node | undefined {
  return after !== before && after.kind !== 'scalar' && membersOf(after).length === 0 ? undefined : after;
}

function schemasAround(place: Place): Location[] {
  const holder = place.parent?.shape === 'Schema' ? place : place.parent;
  const outer = holder?.parent?.shape === 'Schema' && SAME_VALUE.has(holder.key) ? holder.parent : undefined;
  return [locationOf(place), ...(outer ? schemasAround(outer) : [])];
}

/** Whether one of the schemas has the property, itself or through `$ref` and `allOf`. */
function declares(description: Description, schemas: readonly Location[], name: string): boolean {
  const files = new Map(schemas.map((schema) => [nodeAt(description, schema), schema.file]));
  for (const [node, file] of files) {
    if (has(get(node, 'properties'), name)) return true;
    for (const member of valuesOf(get(node, 'allOf'))) files.set(member, file);
    const text = refOf(node);
    const target = text === undefined ? undefined : parseReference(text, file);
    if (target) files.set(nodeAt(description, target), target.file);
  }
  return false;
}
