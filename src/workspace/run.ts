import { type Diagnostic, hasErrors } from '../engine/diagnostic.js';
import { formatDescription } from '../engine/format.js';
import { changeOf } from './changes.js';
import { CONFIG_NAME } from './configs.js';
import { type Context, newContext, noting } from './context.js';
import { Graph } from './graph.js';
import { checkDestinations, type Job, jobsOf } from './jobs.js';
import type { Change, Outcome } from './outcome.js';
import { absolutePath, folderOf, foldersUpTo } from './paths.js';
import type { Request } from './request.js';
import { type Result, resultsToWrite } from './results.js';
import { type Selection, select } from './select.js';

/** Finds the descriptions, formats them and says what would change. It writes nothing, and bad input never throws. */
export async function run(request: Request): Promise<Outcome> {
  const context = newContext(request);
  const outcome = await noting(context.diagnostics, () => formatAll(context));
  const diagnostics = withoutRepeats([...context.configs.warnings, ...context.diagnostics]);
  if (!outcome || hasErrors(diagnostics)) return { checked: outcome?.checked ?? [], changes: [], diagnostics };
  return { ...outcome, diagnostics };
}

async function formatAll(context: Context): Promise<Omit<Outcome, 'diagnostics'>> {
  const { request, diagnostics } = context;
  const graph = new Graph(context);
  const selection = await select(context, graph);
  const jobs = await plan(selection, graph, context);

  const results = jobs.map((job): Result => {
    request.onProgress?.('Formatting', job.description.root);
    const { files, diagnostics: found } = formatDescription(job.description, job.settings, job.output);
    for (const each of found) diagnostics.push(each);
    return { job, files };
  });
  const printed = results.find(({ job }) => job.output && job.output.path === undefined)?.files[0]?.text;

  const toWrite = await resultsToWrite(results, selection, graph, context);
  const changes: Change[] = [];
  for (const { file, role } of toWrite) {
    const change = await noting(diagnostics, () => changeOf(file, role, context));
    if (change) changes.push(change);
  }
  return { checked: toWrite.map(({ file }) => file.path), changes, printed };
}

async function plan({ roots }: Selection, graph: Graph, context: Context): Promise<Job[]> {
  const { request, configs, diagnostics } = context;
  const all: Job[] = [];
  const wanted: Job[] = [];
  for (const root of roots) {
    const problems: Diagnostic[] = [];
    const config = await noting(problems, () => configs.of(root));
    const { description, paths, problems: unreadable } = graph.reach(root);
    const jobs = description && config ? jobsOf(description, config, context) : [];
    all.push(...jobs);
    const outputs = jobs.flatMap(({ output }) => output?.path ?? []);
    const involved = [...paths, ...outputs, ...(config?.reads ?? problems.flatMap(({ path }) => path ?? []))];
    if (request.touching && !isTouched(involved, root, request.touching)) continue;
    diagnostics.push(...problems, ...unreadable);
    wanted.push(...jobs);
  }
  checkDestinations(all, context);
  return wanted;
}

/** A config that has come or gone above the root counts too. */
function isTouched(involved: readonly string[], root: string, touching: ReadonlySet<string>): boolean {
  if (involved.some((path) => touching.has(path))) return true;
  return foldersUpTo('', folderOf(root)).some((folder) => touching.has(absolutePath(folder, CONFIG_NAME)));
}

/** Descriptions that share a file, and the targets of one description, all find the same faults. */
function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ path, line, column, message }: Diagnostic): string => `${path}:${line}:${column}:${message}`;
  return [...new Map(diagnostics.map((each) => [keyOf(each), each])).values()];
}
