// Merges one file for git, while the merge is under way. The working tree is still that of our side.

import { collecting, type Diagnostic, diagnostic, fail, hasErrors } from '../../engine/diagnostics/diagnostic.js';
import type { Side } from '../../engine/merge/sides.js';
import { outwardReferences } from '../../engine/openapi/references.js';
import { isDescription } from '../discover/recognise.js';
import { decode } from '../files/encoding.js';
import { Store } from '../files/store.js';
import { writeChanges } from '../files/write.js';
import { mergeLines, showsBase, type Versions } from '../git/conflicts.js';
import { Git } from '../git/git.js';
import type { Request } from '../request.js';
import { finish } from './finish.js';
import { rolesOf } from './roles.js';
import { mergeSource } from './source.js';

export interface DriverResult {
  /** Whether git may take the result as it is. */
  readonly isClean: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

/** `files` hold the three versions of the file at `path`. The result replaces `files.ours`, as git expects. */
export async function driveMerge(
  files: Readonly<Record<Side, string>>,
  path: string,
  given: Request,
): Promise<DriverResult> {
  const git = new Git(given.cwd);
  const read = async (side: Side): Promise<Uint8Array> =>
    (await given.files.read(files[side])) ??
    fail('There is no such file. Pass %O %A %B %P, in this order.', files[side]);
  const versions = { base: await read('base'), ours: await read('ours'), theirs: await read('theirs') };
  // A description that their side renamed is not in the working tree yet, so no search would find it.
  const isMissing = (await given.files.kind(path)) === undefined;
  const request = {
    ...given,
    ignoreUnknown: !(isMissing && (await isDescription(path, versions.ours, new Store(given)))),
  };
  const { byPath, configErrors } = await rolesOf(new Map([[path, (): Versions => versions]]), git, request);
  const role = byPath.get(path);

  const diagnostics = [...configErrors];
  const merged =
    role?.kind === 'source' ? collecting(diagnostics, () => mergeSource(versions, role, showsBase(git))) : undefined;
  if (!role || !merged) {
    // If a driver just fails, git keeps our version with no markers, and their changes are easily lost.
    const isClean = mergeLines(git, files);
    if (role?.kind === 'output') diagnostics.push(diagnostic('error', NOT_DERIVED, path));
    return { isClean: isClean && !hasErrors(diagnostics), diagnostics };
  }

  // Other files are not merged yet, so only a description that stands alone can be judged as a whole.
  const { text: after, document } = merged;
  const { targets, referrers, shape } = role.file;
  const standsAlone =
    document && targets.size + referrers.size === 0 && outwardReferences({ document, shape }, path).length === 0;
  // The config is not merged either, so its changes are not taken: a filter that they removed would delete their work.
  const judged = await finish(new Map([[path, after]]), standsAlone ? [path] : [], request);
  const { text: before, encoding } = decode(versions.ours, path);
  writeChanges([
    { path: files.ours, before, after, encoding, role: 'source', dataChanged: true, steps: [], isEdited: false },
  ]);
  const all = [...merged.conflicts, ...merged.warnings, ...judged.diagnostics];
  return { isClean: !hasErrors(all), diagnostics: all };
}

const NOT_DERIVED = 'This output can only be derived once git has merged its sources. Run oasfmt --resolve.';
