import { diagnostic } from '../engine/diagnostic.js';
import type { Outcome } from './outcome.js';
import type { Request } from './request.js';

/** Finds the descriptions, formats them and says what would change. It writes nothing, and bad input never throws. */
export async function run(_request: Request): Promise<Outcome> {
  return { checked: [], changes: [], diagnostics: [diagnostic('error', 'This build has no engine.')] };
}
