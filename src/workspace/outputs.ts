import { diagnostic, hasErrors } from '../engine/diagnostic.js';
import type { FormattedFile } from '../engine/format.js';
import { type DescriptionFile, rootNode } from '../engine/openapi/description.js';
import { readDocument } from '../engine/syntax/read.js';
import type { Document } from '../engine/tree/document.js';
import type { Node } from '../engine/tree/node.js';
import { entriesOf, get, textOf } from '../engine/tree/query.js';
import { type Context, noting } from './context.js';
import { realPath } from './file-source.js';
import type { Job } from './jobs.js';
import type { Change } from './outcome.js';
import { relativePath } from './paths.js';
import type { Selection } from './select.js';
import type { Result } from './sources.js';
import { cached } from './store.js';

/** The jobs that derive a file, each on its sources as this run leaves them, which is what the next run will see. */
export function onFormattedSources(jobs: readonly Job[], changes: readonly Change[]): Job[] {
  const texts = new Map(changes.map(({ path, after }) => [path, after]));
  const documents = new Map<string, Document>();
  const formatted = ([path, file]: [string, DescriptionFile]): [string, DescriptionFile] => {
    const text = texts.get(path);
    return [
      path,
      text === undefined ? file : { ...file, document: cached(documents, path, () => readDocument(text, path)) },
    ];
  };
  return jobs
    .filter(({ output }) => output)
    .map((job) => ({
      ...job,
      description: { ...job.description, files: new Map([...job.description.files].map(formatted)) },
    }));
}

/** The derived files. One that would land on a source or on another, be it through a link, is an error. */
export function outputsToWrite(
  results: readonly Result[],
  jobs: readonly Job[],
  { request, diagnostics }: Context,
): FormattedFile[] {
  const outputs = results.flatMap(({ job, files }) => (job.output?.path === undefined ? [] : files));
  if (outputs.length === 0) return [];
  const sources = new Set(
    jobs.flatMap(({ description }) => [...description.files.keys(), ...description.texts.keys()]),
  );
  const taken = new Set([...sources].map((path) => realPath(request.files, path)));
  for (const { path } of outputs) {
    const real = realPath(request.files, path);
    if (taken.has(real) && !hasErrors(diagnostics)) {
      const message =
        'An output would overwrite this file, which the run also reads or writes. Choose another "output".';
      diagnostics.push(diagnostic('error', message, real));
    }
    taken.add(real);
  }
  return outputs;
}

/**
 * A config whose `output` is its own source says "in place". Once a second description turns up, a search takes
 * that for the source, and the first would be lost. An output that has another title and no path in common is no copy.
 */
export async function checkGuessedSources(
  results: readonly Result[],
  { named }: Selection,
  { request, store, diagnostics }: Context,
): Promise<void> {
  const titleOf = (root: Node | undefined): string | undefined => textOf(get(root, 'info', 'title'));
  const pathsOf = (root: Node | undefined): string[] => entriesOf(get(root, 'paths')).map(({ key }) => key);
  for (const { job, files } of results) {
    const { description, settings, output } = job;
    const [derived] = files;
    if (!derived || output?.path === undefined || settings.files || settings.extended) continue;
    if (named.has(description.root) && !named.has(derived.path)) continue;
    const current = (await noting([], () => store.document(derived.path)))?.root;
    if (pathsOf(current).length === 0 || titleOf(current) === titleOf(derived.root)) continue;
    const paths = new Set([...pathsOf(derived.root), ...pathsOf(rootNode(description))]);
    if (pathsOf(current).some((path) => paths.has(path))) continue;
    const source = relativePath(request.cwd, description.root);
    const message = `This "output" holds another API than ${source}, which would replace it. Name its source in "files".`;
    diagnostics.push(diagnostic('error', message, derived.path));
  }
}
