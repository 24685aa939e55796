import { Cursor } from '../../openapi/cursor.js';
import { type Description, mapFiles } from '../../openapi/description.js';
import { type Place, pointerOf, skim } from '../../openapi/walk.js';
import type { Step, StepContext } from '../../step.js';
import type { Collection, Item, KeySorter, Mapping, Node } from '../../tree/node.js';
import { entryOf, get, textOf } from '../../tree/query.js';
import { AnchorUses } from './anchor-uses.js';
import { Arranger } from './arranger.js';
import { keyLists } from './by-key.js';
import { typeOrders } from './by-type.js';
import { alphabetical, compareText, sortEntries } from './key-order.js';
import type { SortOptions } from './options.js';
import { pathsByName, pathsByTag } from './path-order.js';
import { keepingHeader } from './schema-header.js';
import { splitParts } from './split-parts.js';

/** `whole` is the description that the files belong to, where they are sorted one at a time. */
export function sort(options: SortOptions & { readonly keepComments?: boolean }, whole?: Description): Step {
  const sorterOf = mappingSorters(options);
  const byName = new Set<unknown>(options.sortComponentsSet);
  const isSortedByName = (place: Place): boolean =>
    byName.has(place.key) && place.shape !== 'Extension' && pointerOf(place)[0] !== 'components';

  /** `part` is the place in the root of a component that a split has moved to this file. */
  const sortFile = (top: Cursor, arranger: Arranger, part: Place | undefined): Node => {
    const sortWhere = (maySortList: (place: Place) => boolean): Node =>
      skim(top, {
        any: (node: Collection, place: Place): Collection => {
          if (node.kind === 'list')
            return !part && maySortList(place) ? arranger.list(node, place, sortItemsByName) : node;
          const sorter = sorterOf(node, place, place.parent ? place : (part ?? place));
          return sorter ? arranger.mapping(node, place, place.parent ? sorter : keepingHeader(sorter, options)) : node;
        },
      });
    const sorted = sortWhere(isSortedByName);
    // The order of a list is data. Sorted at an alias but not at its anchor, or the reverse, it could not stay shared.
    const { anchors } = arranger;
    const breaksAlias = anchors && byName.size > 0 && AnchorUses.of(sorted)?.writtenSize !== anchors.writtenSize;
    return breaksAlias ? sortWhere((place) => isSortedByName(place) && !isShared(place)) : sorted;
  };

  const knownParts = whole && splitParts(whole);
  const apply = (description: Description, { inPlace }: StepContext): Description => {
    const parts = knownParts ?? splitParts(description);
    return mapFiles(description, (root, path, shape) => {
      const document = description.files.get(path)?.document;
      if (!document) return root;
      const arranger = new Arranger(document, inPlace, inPlace || options.keepComments === true);
      return sortFile(new Cursor(description, path, root, shape), arranger, parts.get(path));
    });
  };
  return { name: 'sort', keepsData: true, apply };
}

/** Chooses the order of a mapping. `keyed` is the place whose key selects a list of `sortSet`. */
type SorterOf = (node: Mapping, place: Place, keyed: Place) => KeySorter | undefined;

function mappingSorters(options: SortOptions): SorterOf {
  const lists = keyLists(options);
  const byType = typeOrders(options);
  const byName = new Set<unknown>(options.sortComponentsSet);
  const pathsBy = options.sortPathsBy ?? options.sortSet?.sortPathsBy ?? options.baseSortSet?.sortPathsBy;

  const isAlphabetical = (place: Place): boolean => {
    if (place.parent?.shape === 'Components') return byName.has(place.key);
    return options.sortComponentsProps === true && place.key === 'properties' && isInComponentSchema(place);
  };
  return (node, place, keyed) => {
    const typed = byType?.(node, place);
    const isPaths = place.shape === 'Paths';
    // The keys that have a flag come first, since a flag beats the config.
    const isSettled = isPaths ? options.sortPathsBy !== undefined : isAlphabetical(place);
    const chosen = isSettled ? undefined : typed?.chosen;
    if (isPaths && !chosen && pathsBy === 'path') return pathsByName(node);
    if (isPaths && !chosen && pathsBy === 'tags') return pathsByTag(node);
    const order =
      chosen ??
      lists.own(keyed) ??
      (isSettled && !isPaths ? alphabetical : lists.inherited(keyed)) ??
      (isPaths && pathsBy ? undefined : typed?.fallback);
    const compare = order === 'original' ? undefined : order;
    const placements = typed?.placements;
    if (placements) return (entries) => placements.sort(entries, compare);
    if (!compare) return undefined;
    return (entries) => sortEntries(entries, compare);
  };
}

/** Whether a place lies within an anchor, an alias or what a merge key brings. */
function isShared({ node, key, parent }: Place): boolean {
  if (node.marks?.anchor) return true;
  return parent !== undefined && (entryOf(parent.node, String(key))?.notes?.inherited === true || isShared(parent));
}

/** A schema that is a fragment of its own counts as a component. */
function isInComponentSchema(place: Place): boolean {
  if (place.shape === 'Extension') return false;
  let top = place;
  while (top.parent && !(typeof top.parent.shape === 'object' && 'parts' in top.parent.shape)) {
    if (top.parent.shape === 'Components') return top.key === 'schemas';
    top = top.parent;
  }
  return top.shape === 'Schema';
}

function sortItemsByName(items: readonly Item[]): readonly Item[] {
  const nameOf = ({ value }: Item): string => textOf(get(value, 'name'))?.toLowerCase() ?? '';
  return items.toSorted((left, right) => compareText(nameOf(left), nameOf(right)));
}
