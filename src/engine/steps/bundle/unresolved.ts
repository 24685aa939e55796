import { problemOf } from '../../checks/broken-ref.js';
import { type Diagnostic, diagnostic } from '../../diagnostic.js';
import type { Description } from '../../openapi/description.js';
import { isRemote, type Target } from '../../openapi/location.js';
import type { Node } from '../../tree/node.js';
import { get } from '../../tree/query.js';
import type { Use } from './survey.js';

/** Looking for the nearest name is slow. */
const MOST_SUGGESTIONS = 20;

/** An error for each reference that leads nowhere, in its own file or in the finished `bundle`. */
export function unresolvedErrors(uses: readonly Use[], source: Description, bundle: Node): Diagnostic[] {
  const distinct = new Map(uses.map((use) => [use.reference.node, use]));
  return [...distinct.values()].flatMap(({ reference: { kind, text, node }, named }, index) => {
    // A fragment may write `#/components/…` and mean the root. A mapping that does so needs no file.
    if (text.startsWith('#/') && (kind === 'mapping' || get(bundle, ...named.pointer))) return [];
    const problem = problemOf(source, named, index < MOST_SUGGESTIONS) ?? otherProblem(source, named);
    return [diagnostic('error', `Cannot bundle "${text}": ${problem}`, node)];
  });
}

function otherProblem({ files }: Description, { file, anchor }: Target): string {
  if (files.has(file) || !isRemote(file)) return `no schema there has the anchor "${anchor}". Correct the reference.`;
  return /^https?:/i.test(file)
    ? 'it was not fetched. Check the address and pass --allow-remote, or set "bundle: false".'
    : 'no schema has that "$id". Correct the reference.';
}
