// openapi-format chooses a list by the key that an object stands under, even when that key is a property's name.
// This does the same, so that the files it has formatted show no drift. Literal data is never sorted.

import type { Shape } from '../../openapi/types.js';
import { declaredVersion } from '../../openapi/version.js';
import type { Place } from '../../openapi/walk.js';
import { has } from '../../tree/query.js';
import { type KeyOrder, listedThenAlphabetical } from './key-order.js';
import type { SortOptions } from './options.js';

const OPERATION = ['operationId', 'summary', 'description', 'parameters', 'requestBody', 'responses'];
const SCHEMA = ['description', 'type', 'items', 'properties', 'format', 'example', 'default'];

const DEFAULT_LISTS: Readonly<Record<string, readonly string[]>> = {
  root: ['openapi', 'info', 'servers', 'paths', 'components', 'tags', 'x-tagGroups', 'externalDocs'],
  ...Object.fromEntries(['get', 'query', 'post', 'put', 'patch', 'delete'].map((method) => [method, OPERATION])),
  parameters: ['name', 'in', 'description', 'required', 'schema'],
  requestBody: ['description', 'required', 'content'],
  responses: ['description', 'headers', 'content', 'links'],
  content: [],
  components: ['parameters', 'schemas', 'mediaTypes'],
  schema: SCHEMA,
  schemas: SCHEMA,
  properties: ['description', 'type', 'items', 'format', 'example', 'default', 'enum'],
};

/** The list of one of these keys orders each member of the mapping, not the mapping itself. */
const ORDERS_ITS_MEMBERS = new Set<unknown>(['responses', 'schemas', 'properties']);

/** A fragment stands under no key, so it takes the list that its type usually gets. */
const USUAL_LISTS: Readonly<Record<string, string>> = {
  Operation: 'get',
  Parameter: 'parameters',
  RequestBody: 'requestBody',
  Response: 'responses',
  Schema: 'schemas',
  Components: 'components',
};

export interface KeyLists {
  /** The order that a mapping's own key gives it. */
  own(place: Place): KeyOrder | undefined;
  /** The order that it gets as a member of its parent, or as a fragment. */
  inherited(place: Place): KeyOrder | undefined;
}

export function keyLists({ baseSortSet, sortSet, preset, order }: SortOptions): KeyLists {
  // A config that gives a default order, and names no preset, has said all that it wants.
  const hasDefaults = preset ? preset === 'openapi-format' : order?.default === undefined;
  const defaults = hasDefaults ? DEFAULT_LISTS : {};
  const listsIn = (set: object | undefined): [string, readonly string[]][] =>
    Object.entries(set ?? {}).filter(([, list]) => Array.isArray(list));
  const chosen = [...listsIn(baseSortSet ?? defaults), ...listsIn(sortSet)];
  const lists = new Map<unknown, KeyOrder>(
    (chosen.length > 0 ? chosen : listsIn(defaults)).map(([key, list]) => [key, listedThenAlphabetical(list)]),
  );
  const usual = (shape: Shape): KeyOrder | undefined =>
    typeof shape === 'string' ? lists.get(USUAL_LISTS[shape]) : undefined;

  return {
    own(place: Place): KeyOrder | undefined {
      if (!place.parent)
        return has(place.node, 'openapi') && declaredVersion(place.node) ? lists.get('root') : undefined;
      return ordersItsMembers(place) || isInsideExtension(place) ? undefined : lists.get(place.key);
    },
    inherited({ shape, parent }: Place): KeyOrder | undefined {
      if (!parent || isFragmentTop(parent)) return usual(shape);
      const isList = parent.node.kind === 'list';
      // An extension is sorted only by a list that names it.
      if (shape === 'Extension') return isList && !isInsideExtension(parent) ? lists.get(parent.key) : undefined;
      return isList || ordersItsMembers(parent) ? lists.get(parent.key) : undefined;
    },
  };
}

function ordersItsMembers({ key, parent }: Place): boolean {
  return ORDERS_ITS_MEMBERS.has(key) && parent?.key !== 'properties' && parent?.key !== 'value';
}

function isInsideExtension({ shape, key, parent }: Place): boolean {
  return shape === 'Extension' && (parent?.shape === 'Extension' || !String(key).startsWith('x-'));
}

/** A fragment's own arrangement of its parts, or a whole fragment that is a map or list of them. */
function isFragmentTop({ shape, parent }: Place): boolean {
  if (typeof shape === 'string') return shape === 'Responses' && !parent;
  return 'parts' in shape || !parent;
}
