// `order`, and the presets that choose a list by an object's type.
import type { Place } from '../../openapi/walk.js';
import type { Mapping } from '../../tree/node.js';
import { compareText, type KeyOrder, listedThen, numbersFirst } from './key-order.js';
import type { SortOptions } from './options.js';
import { isReferenceObject, orderNameOf } from './order-names.js';
import { KeyPlacements } from './placement.js';
import { API_GENIE } from './presets/apigenie.js';
import type { PresetName } from './presets/names.js';
import type { Preset, PresetOrder } from './presets/preset.js';
import { PRETTIER } from './presets/prettier.js';
import { SPEC } from './presets/spec.js';

const PRESETS: Readonly<Record<PresetName, Preset>> = {
  'openapi-format': { orders: {} },
  spec: SPEC,
  prettier: PRETTIER,
  apigenie: API_GENIE,
};

/** The orders that can apply to one kind of mapping. */
export interface TypeOrder {
  /** What `order` says of it. */
  readonly chosen: KeyOrder | 'original' | undefined;
  /** What the preset says, or else `order.default`. */
  readonly fallback: KeyOrder | undefined;
  readonly placements: KeyPlacements | undefined;
}

/** Undefined when the options choose nothing by type. */
export function typeOrders({ order, preset = 'openapi-format' }: SortOptions): TypeOrders | undefined {
  if (!order && preset === 'openapi-format') return undefined;
  const { orders, collates } = PRESETS[preset];
  const compareNames = collates ? new Intl.Collator('en').compare : ignoringCase;
  const { default: usual, ...given } = order ?? {};
  const [chosenByName, presetByName] = [new Map(Object.entries(given)), new Map(Object.entries(orders))];

  const resolve = (name: string, isType: boolean): TypeOrder => {
    const own = chosenByName.get(name) ?? [];
    const listed = typeof own === 'string' ? [] : own.flatMap((item) => (typeof item === 'object' ? [] : String(item)));
    const placed = typeof own === 'string' ? [] : own.filter((item) => typeof item === 'object');
    const fallback = presetByName.get(name) ?? (isType && usual === 'sorted' ? usual : undefined);
    const isListed = own === 'sorted' || listed.length > 0;
    return {
      chosen: own === 'original' ? own : isListed ? listedThen(listed, compareNames) : undefined,
      fallback: fallback && comparatorOf(fallback, compareNames),
      placements: placed.length > 0 ? new KeyPlacements(placed) : undefined,
    };
  };
  const ordersReferences = chosenByName.get('reference') !== undefined || presetByName.has('reference');
  const known = new Map<string, TypeOrder>();
  return (node, place) => {
    const name = ordersReferences && isReferenceObject(node, place) ? 'reference' : orderNameOf(place);
    if (name === undefined) return undefined;
    if (!known.has(name)) known.set(name, resolve(name, typeof place.shape === 'string'));
    return known.get(name);
  };
}

type TypeOrders = (node: Mapping, place: Place) => TypeOrder | undefined;

function comparatorOf(order: PresetOrder, compareNames: KeyOrder): KeyOrder {
  const rest = listedThen(typeof order === 'string' ? [] : order, compareNames);
  if (order === 'numbersFirst') return (left, right) => numbersFirst(left, right) || rest(left, right);
  if (order !== 'fewestParameters') return rest;
  return (left, right) => left.split('{').length - right.split('{').length || rest(left, right);
}

function ignoringCase(left: string, right: string): number {
  return compareText(left.toLowerCase(), right.toLowerCase()) || compareText(left, right);
}
