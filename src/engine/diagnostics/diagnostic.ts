import { countUpTo } from '../collections.js';

/** A text that was read. Nodes point back at it, so a message can show where they came from. */
export interface Source {
  /** Absolute with forward slashes, or a URL. */
  readonly path: string;
  /** With `\n` line ends and no byte-order mark. */
  readonly text: string;
  readonly syntax: 'yaml' | 'json';
}

/** Anything with a position: a node, an entry, or a bare offset. What a step made afresh has no source. */
export interface Located {
  readonly source: Source | undefined;
  readonly start: number;
}

export type Severity = 'error' | 'warning' | 'info';

/** A message for the user. It says what is wrong and what to do; `path`, `line` and `column` say where. */
export interface Diagnostic {
  readonly severity: Severity;
  readonly message: string;
  readonly path?: string;
  /** From 1. */
  readonly line?: number;
  /** From 1. */
  readonly column?: number;
  /** The lines around `line`, for a code frame. */
  readonly excerpt?: { readonly firstLine: number; readonly lines: readonly string[] };
}

/** Where a message points: a position in a file, a whole file by its path, or nowhere. */
export type Where = Located | string | undefined;

/** Thrown for what the user can fix. Any other exception is a bug of ours. */
export class Failure extends Error {
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ message }) => message).join('\n'));
    this.name = 'Failure';
    this.diagnostics = diagnostics;
  }
}

export function fail(message: string, where?: Where): never {
  throw new Failure([diagnostic('error', message, where)]);
}

/** The diagnostics of a caught `Failure`. Anything else is thrown on. */
export function diagnosticsOf(error: unknown): readonly Diagnostic[] {
  if (error instanceof Failure) return error.diagnostics;
  throw error;
}

/** Does some work. If that ends in a `Failure`, its messages join `diagnostics` and the result is undefined. */
export function collecting<Result>(diagnostics: Diagnostic[], work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    for (const each of diagnosticsOf(error)) diagnostics.push(each);
    return undefined;
  }
}

export function asWarnings(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.map((each) => ({ ...each, severity: 'warning' }));
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

export function diagnostic(severity: Severity, message: string, where?: Where): Diagnostic {
  if (typeof where === 'string') return { severity, message, path: where };
  if (!where?.source) return { severity, message };
  const { source, start } = where;
  const starts = lineStarts(source);
  const line = lineOf(source, start);
  const firstLine = Math.max(1, line - 2);
  const lines = starts
    .slice(firstLine - 1, line + 1)
    .map((from, index) => source.text.slice(from, (starts[firstLine + index] ?? source.text.length + 1) - 1));
  const column = start - (starts[line - 1] ?? 0) + 1;
  return { severity, message, path: source.path, line, column, excerpt: { firstLine, lines } };
}

/** The line, from 1, that holds an offset. */
export function lineOf(source: Source, offset: number): number {
  return Math.max(1, countUpTo(lineStarts(source), offset));
}

const lineStartsBySource = new WeakMap<Source, number[]>();

function lineStarts(source: Source): readonly number[] {
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    starts = [0];
    for (let at = source.text.indexOf('\n'); at !== -1; at = source.text.indexOf('\n', at + 1)) starts.push(at + 1);
    lineStartsBySource.set(source, starts);
  }
  return starts;
}
