import { formatReference, isRemote } from '../openapi/address.js';
import { componentsIn } from '../openapi/components.js';
import { type Cursor, topOf } from '../openapi/cursor.js';
import { rootNode, singleFile } from '../openapi/description.js';
import type { Endpoint } from '../openapi/operations.js';
import { endpointsOf, labelOf, routesListedBy } from '../openapi/operations.js';
import { addressOf, mapReferences, namesFile } from '../openapi/references.js';
import { declaredVersion } from '../openapi/version.js';
import { walkDescription } from '../openapi/walk.js';
import { sameData } from '../tree/compare.js';
import { newDocument } from '../tree/document.js';
import { set } from '../tree/edit.js';
import { get, has } from '../tree/query.js';
import { defineRule, type RuleContext } from './support/define.js';
import { isSameEndpoint, mergeParts } from './support/merge.js';
import { flag, options, text } from './support/options.js';

export const mergeOpenapiSpec = defineRule({
  name: 'merge-openapi-spec',
  description:
    'Adds the paths, webhooks, components and tags of another description. Its operations keep the `security` and `servers` that it declares. A part that both have is no collision if they say the same.',
  config: options(() => ({
    path: text().describe('The other description, as one YAML or JSON file.'),
    ignoreOperationCollisions: flag(
      "Merges two operations with one method and path. Where they differ, the other's wins.",
    ),
    ignoreComponentCollisions: flag("Merges two components with one name. Where they differ, the other's wins."),
  })),
  fileOptions: ['path'],
  may: ['add'],
  visit: (context) => ({
    Root: (_, ours) => {
      // A search for descriptions finds the other one too.
      const isItself = context.file('path').source?.path === ours.file;
      if (isItself || !ours.description.roots.includes(ours.file)) return;
      const theirs = readyToMerge(ours, context);
      if (!context.config.ignoreOperationCollisions) refuseOperationCollisions(ours, theirs, context);
      if (!context.config.ignoreComponentCollisions) refuseComponentCollisions(ours, theirs, context);
      warnOfUnreadPaths(ours, theirs, context);
      context.edit(...mergeParts(ours, theirs));
    },
  }),
});

/** The other description as if it were written in our root file. */
function readyToMerge(own: Cursor, { file, option, fail }: RuleContext): Cursor {
  const root = file('path');
  const [ours, theirs] = [own.node, root].map(declaredVersion);
  if (root.kind !== 'mapping') fail('This file holds no description. Correct the path.', option('path'));
  if (ours && theirs && ours[0] !== theirs[0]) {
    fail(`A description of version ${theirs} cannot be merged into one of ${ours}. Convert it first.`, option('path'));
  }
  const path = root.source?.path ?? own.file;
  const rebased = mapReferences(singleFile(path, newDocument(root, 'yaml')), (reference) => {
    const target = addressOf(reference, path);
    if (!namesFile(reference) || isRemote(target.file)) return undefined;
    const isOurs = target.file === path || target.file === own.file;
    return formatReference(isOurs ? { ...target, file: own.file } : target, own.file);
  });
  const inherited = ['security', 'servers', 'consumes', 'produces'].flatMap((key) => {
    const value = get(root, key);
    return value && !sameData(value, get(own.node, key)) ? [{ key, value }] : [];
  });
  const complete = walkDescription(rebased, {
    Operation: (operation, { parent }) => {
      if (parent?.parent?.shape === 'Callback') return operation;
      const lacking = inherited.filter(({ key }) => !has(operation, key) && !has(parent?.node, key));
      return lacking.reduce((result, { key, value }) => set(result, key, value), operation);
    },
  });
  return topOf(singleFile(own.file, newDocument(rootNode(complete), 'yaml')));
}

/** Only the other's root file is read, so a path item of its fragments can be added but not merged. */
function warnOfUnreadPaths(ours: Cursor, theirs: Cursor, { warn }: RuleContext): void {
  for (const { item } of routesListedBy(theirs)) {
    const own = item.resolved() ? undefined : ours.get(...item.pointer);
    if (!own || sameData(own.node, item.node)) continue;
    warn(`Both descriptions have ${item.name}, and this $ref to it is left out. Write the path item here.`, item.node);
  }
}

function refuseOperationCollisions(ours: Cursor, theirs: Cursor, { fail }: RuleContext): void {
  const idOf = ({ operation }: Endpoint): string | undefined => operation.text('operationId');
  const endpoints = routesListedBy(ours).flatMap((route) => route.endpoints);
  const byLabel = new Map(endpoints.map((endpoint) => [labelOf(endpoint), endpoint]));
  const byId = new Map(endpoints.map((endpoint) => [idOf(endpoint), endpoint]));
  for (const endpoint of endpointsOf(theirs.description)) {
    const [label, { node }] = [labelOf(endpoint), endpoint.operation];
    const rival = byLabel.get(label);
    if (rival && !isSameEndpoint(rival, endpoint)) {
      fail(`Both descriptions have ${label}. Remove one, or set "ignoreOperationCollisions" to merge them.`, node);
    }
    const namesake = rival || idOf(endpoint) === undefined ? undefined : byId.get(idOf(endpoint));
    if (namesake) fail(`${labelOf(namesake)} has the operationId of ${label}. Rename one of them.`, node);
  }
}

function refuseComponentCollisions(ours: Cursor, theirs: Cursor, { fail }: RuleContext): void {
  const known = new Map(componentsIn(ours).map(({ section, name, cursor }) => [`${section}/${name}`, cursor.node]));
  for (const { section, name, cursor } of componentsIn(theirs)) {
    const rival = known.get(`${section}/${name}`);
    const advice = 'Rename one, or set "ignoreComponentCollisions" to merge them.';
    if (rival && !sameData(rival, cursor.node))
      fail(`Both descriptions have "${name}" in ${section}. ${advice}`, cursor.entry);
  }
}
