import { type Diagnostic, diagnostic } from '../diagnostic.js';
import type { Description } from '../openapi/description.js';
import { brokenReferences } from './broken-ref.js';
import type { Lint } from './options.js';

export function check(description: Description, lint: Lint = {}): Diagnostic[] {
  const level = lint['broken-ref'] ?? 'warn';
  if (level === 'off') return [];
  const severity = level === 'warn' ? 'warning' : level;
  return brokenReferences(description).map(({ message, where }) => diagnostic(severity, message, where));
}
