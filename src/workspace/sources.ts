import { diagnostic } from '../engine/diagnostic.js';
import type { FormattedFile } from '../engine/format.js';
import { isRemote } from '../engine/openapi/location.js';
import { type Context, noting } from './context.js';
import { realPath } from './file-source.js';
import type { Graph } from './graph.js';
import type { Job } from './jobs.js';
import { isInside } from './paths.js';
import { ignoreMatcher } from './patterns.js';
import { allDescriptions, type Selection } from './select.js';
import { type Claim, changesData, isAffected, refuseShared, settle } from './shared-files.js';

export interface Result {
  readonly job: Job;
  readonly files: readonly FormattedFile[];
}

/** One version of each file that the run formats in place. */
export async function sourcesToWrite(
  results: readonly Result[],
  selection: Selection,
  graph: Graph,
  context: Context,
): Promise<FormattedFile[]> {
  const { request, diagnostics } = context;
  const toWrite: FormattedFile[] = [];
  const edits: Claim[] = [];
  for (const claims of claimsByPath(results, selection, context).values()) {
    const winner = await noting(diagnostics, async () => settle(claims, request.cwd));
    if (!winner) continue;
    toWrite.push(winner.file);
    if (isEdit(winner)) edits.push(winner);
  }
  if (edits.length > 0) await checkOutsiders(edits, results, graph, context);
  return toWrite;
}

/** Sorting can reorder a list, but nothing depends on that. What other steps change, other files may depend on. */
function isEdit(claim: Claim): boolean {
  return claim.file.steps.some((step) => step !== 'sort') && changesData(claim);
}

function claimsByPath(
  results: readonly Result[],
  { guides, named }: Selection,
  { request, diagnostics }: Context,
): Map<string, [Claim, ...Claim[]]> {
  const isForeign = (path: string): boolean => !isInside(request.root, path) || path.includes('/node_modules/');
  const claims = new Map<string, [Claim, ...Claim[]]>();
  for (const { job, files } of results) {
    const { description, settings } = job;
    const isIgnored = ignoreMatcher(settings.ignore);
    for (const file of files) {
      const claim = { description, file };
      const isOthers = isIgnored(file.path) || (isForeign(file.path) && !isForeign(description.root));
      const isOutOfBounds = isRemote(file.path) || (isOthers && file.path !== description.root);
      if (isOutOfBounds && isEdit(claim)) {
        const message = `${file.steps.join(', ')} would have to change this file, which is ignored or not the repository's own. Set "output".`;
        diagnostics.push(diagnostic('error', message, file.path));
      }
      const isAskedFor = !guides.has(description.root) || named.has(file.path) || isEdit(claim);
      if (isOutOfBounds || !isAskedFor) continue;
      // Links give a file several paths. The config of the place where it really lies goes first.
      const real = realPath(request.files, file.path);
      const earlier = claims.get(real);
      if (!earlier) claims.set(real, [claim]);
      else if (real === file.path && earlier[0].file.path !== real) earlier.unshift(claim);
      else earlier.push(claim);
    }
  }
  return claims;
}

/** A description that this run does not format in place must not be broken by an edit to a file that it shares. */
async function checkOutsiders(
  edits: readonly Claim[],
  results: readonly Result[],
  graph: Graph,
  context: Context,
): Promise<void> {
  const formatted = new Set(results.map(({ job }) => job.description.root));
  for (const root of await allDescriptions(context, graph)) {
    const outsider = formatted.has(root) ? undefined : graph.reach(root).description;
    const edit = outsider && edits.find(({ file }) => isAffected(outsider, file));
    if (edit) refuseShared(edit, outsider, 'Format both in place in one run, or set "output".', context.request.cwd);
  }
}
