// Finds the operations and path items to remove. One path item may serve several paths, through `$ref`.
import { type Description, walkDescription } from '../../openapi/description.js';
import { locationKey } from '../../openapi/location.js';
import { operationsOf } from '../../openapi/path-item.js';
import { type Resolved, refOf } from '../../openapi/references.js';
import { type Chain, locationOf, type Resolver, resolverOf } from '../../openapi/resolver.js';
import type { Place } from '../../openapi/walk.js';
import type { Endpoint } from './criteria.js';
import type { FlagFinder } from './flags.js';

/** A path item or operation as one route sees it. */
interface View {
  readonly chain: Chain;
  readonly isHidden: boolean;
}

interface Route extends View {
  readonly endpoints: readonly (Endpoint & View)[];
}

export interface Selection {
  readonly endpoints: readonly Endpoint[];
  readonly kept: readonly Endpoint[];
  /** Operations and path items. */
  readonly hidden: readonly Resolved[];
  /** References that must become copies first, as they lead to something that only some of its users keep. */
  readonly entangled: readonly Chain[];
}

export function selectEndpoints(
  description: Description,
  hides: (endpoint: Endpoint) => boolean,
  findFlag: FlagFinder | undefined,
): Selection {
  const resolver = resolverOf(description);
  const routes = pathItems(description, resolver).map(({ chain, route }): Route => {
    const isFlagged = chain.some(({ node }) => findFlag?.(node, 'PathItem'));
    const endpoints = chain.flatMap(operationsOf).map(({ method, ...operation }) => {
      const steps = resolver.chain(operation);
      const endpoint = { method, route, nodes: steps.map(({ node }) => node) };
      return { ...endpoint, chain: steps, isHidden: isFlagged || hides(endpoint) };
    });
    // What a broken or remote reference stands for cannot be seen, so it stays.
    const isKnown = refOf(chain.at(-1)?.node) === undefined;
    return { chain, endpoints, isHidden: isFlagged || (isKnown && endpoints.every(({ isHidden }) => isHidden)) };
  });

  const endpoints = routes.flatMap((route) => route.endpoints);
  const views = [...routes, ...endpoints];
  const shown = routes.filter(({ isHidden }) => !isHidden);
  const keysOf = ({ chain }: View): string[] => chain.map(locationKey);
  const needed = new Set(views.filter(({ isHidden }) => !isHidden).flatMap(keysOf));
  const mustLeave = [...routes, ...shown.flatMap((route) => route.endpoints)].filter(({ isHidden }) => isHidden);
  const disputed = new Set(mustLeave.map(({ chain }) => locationKey(chain[0])).filter((key) => needed.has(key)));
  const isDisputed = (view: View): boolean => keysOf(view).some((key) => disputed.has(key));
  const entangled = shown.flatMap((route): View[] =>
    route.chain.length > 1 && [route, ...route.endpoints].some(isDisputed)
      ? [route]
      : route.endpoints.filter((each) => each.chain.length > 1 && !each.isHidden && isDisputed(each)),
  );
  return {
    endpoints,
    kept: endpoints.filter(({ isHidden }) => !isHidden),
    hidden: views.flatMap(({ chain, isHidden }) =>
      isHidden ? chain.filter((each) => !needed.has(locationKey(each))) : [],
    ),
    entangled: entangled.map(({ chain }) => chain),
  };
}

/** Those of every path, webhook and callback, and those that none of these leads to. */
function pathItems(description: Description, resolver: Resolver): { chain: Chain; route: string | undefined }[] {
  const items: { chain: Chain; route: string | undefined }[] = [];
  walkDescription(description, {
    PathItem: (node, place) => {
      items.push({ chain: resolver.chain({ ...locationOf(place), node }), route: routeOf(place) });
    },
  });
  const served = new Set(items.flatMap(({ chain }) => chain.slice(1).map(locationKey)));
  return items.filter(({ chain, route }) => route !== undefined || !served.has(locationKey(chain[0])));
}

function routeOf({ key, parent }: Place): string | undefined {
  if (!parent || parent.key === 'pathItems') return undefined;
  return typeof parent.shape === 'object' && 'parts' in parent.shape ? undefined : String(key);
}
