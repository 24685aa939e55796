import type { Description } from '../../openapi/description.js';
import { follow } from '../../openapi/references.js';
import { withEntries } from '../../tree/edit.js';
import type { Entry, Mapping } from '../../tree/node.js';
import { get, textOf } from '../../tree/query.js';
import { compareText, sortEntries } from './key-order.js';

/** The operation that gives a path its tag is the first of these that has one. */
const TAG_SOURCES = ['get', 'query', 'post', 'put', 'delete', 'patch', 'options', 'head'];

/** Segment by segment, so that `/a/b` comes before `/a-b`. Extensions go last. */
export function sortPathsByName(paths: Mapping): Mapping {
  const sortable = ({ key }: Entry): string => key.replaceAll('/', '\0');
  return sortEntries(paths, (left, right) => compareText(sortable(left), sortable(right)));
}

/** By the first tag, with untagged paths first. Paths of one tag keep their order. */
export function sortPathsByTag(paths: Mapping, description: Description, file: string): Mapping {
  const tagged = paths.entries.map((entry) => {
    const pathItem = follow(description, { node: entry.value, file, pointer: [] });
    const tags = TAG_SOURCES.map((method) => {
      const node = get(pathItem?.node, method);
      const operation = pathItem && node && follow(description, { ...pathItem, node });
      return textOf(get(operation?.node, 'tags', 0));
    });
    return { entry, tag: tags.find((tag) => tag !== undefined) ?? '' };
  });
  tagged.sort((left, right) => compareText(left.tag, right.tag));
  return withEntries(
    paths,
    tagged.map(({ entry }) => entry),
  );
}
