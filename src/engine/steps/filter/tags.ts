import type { Description } from '../../openapi/description.js';
import type { Location } from '../../openapi/location.js';
import { reachEach, resolvedRoot } from '../../openapi/navigate.js';
import type { Resolved } from '../../openapi/references.js';
import { get, textOf } from '../../tree/query.js';
import { type Endpoint, excluder, tagsOf } from './criteria.js';
import { flagFinder } from './flags.js';
import type { FilterSet } from './options.js';

/** The tags and tag groups that leave, and the names of such tags in the groups that stay. */
export function hiddenTags(description: Description, set: FilterSet, kept: readonly Endpoint[]): Location[] {
  const itemsOf = (owner: Resolved, key: string): Resolved[] => reachEach(description, owner, key);
  const root = resolvedRoot(description);

  // With both lists an operation needs only one of them, so it is the operations that say which tags stay.
  const isUnion = Boolean(set.inverseTags?.length && set.inverseFlags?.length);
  const used = new Set(isUnion ? kept.flatMap(tagsOf) : []);
  const isListedOut = excluder(set.tags, isUnion ? [] : set.inverseTags);
  const excludes = (name = ''): boolean => isListedOut(name) || (isUnion && !used.has(name));
  const keepers = [flagFinder(isUnion ? [] : set.inverseFlags), flagFinder([], set.inverseFlagValues)];
  const lacksFlag = ({ node }: Resolved): boolean => keepers.some((find) => find && !find(node, 'Tag'));

  const tags = itemsOf(root, 'tags').filter((tag) => lacksFlag(tag) || excludes(textOf(get(tag.node, 'name'))));
  const groups = itemsOf(root, 'x-tagGroups').flatMap((group) => {
    const names = itemsOf(group, 'tags');
    const gone = names.filter(({ node }) => excludes(textOf(node)));
    return lacksFlag(group) || (gone.length > 0 && gone.length === names.length) ? [group] : gone;
  });
  return [...tags, ...groups];
}
