import type { Settings } from '../config/settings.js';
import { diagnostic } from '../engine/diagnostic.js';
import { type Description, rootFile } from '../engine/openapi/description.js';
import type { Output } from '../engine/options.js';
import { syntaxOf } from '../engine/syntax/read.js';
import type { LoadedConfig } from './configs.js';
import type { Context } from './context.js';
import { outputOf, settingsFor } from './derived.js';
import { isStandardOutput } from './paths.js';
import { ignoreMatcher } from './patterns.js';

/** One trip of a description through the pipeline. */
export interface Job {
  readonly description: Description;
  readonly settings: Settings;
  /** Undefined for "in place". */
  readonly output: Output | undefined;
}

/** A description that is printed has that one job. */
export function jobsOf(description: Description, { settings }: LoadedConfig, context: Context): Job[] {
  const { request, diagnostics } = context;
  const { root } = description;
  if (request.print && (!settings.output || isStandardOutput(settings.output.text))) {
    const syntax = settings.syntax ?? (settings.postman ? 'json' : rootFile(description).document.syntax);
    return [{ description, settings, output: { syntax } }];
  }
  const jobs = settingsFor(root, settings).map((own): Job => {
    const path = outputOf(own) ?? root;
    // Like openapi-format, it writes JSON to a file whose name does not say.
    const syntax = syntaxOf(path) ?? own.syntax ?? 'json';
    return { description, settings: own, output: path === root ? undefined : { path, syntax } };
  });
  if (jobs.every(({ output }) => output) || !ignoreMatcher(settings.ignore)(root)) return jobs;
  diagnostics.push(diagnostic('warning', 'This file is skipped. To format it, take it out of "ignore".', root));
  return jobs.filter(({ output }) => output);
}
