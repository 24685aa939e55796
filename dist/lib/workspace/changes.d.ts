import type { FormattedFile } from '../engine/format.js';
import { type Context } from './context.js';
import type { Change } from './outcome.js';
export declare function changesOf(files: readonly FormattedFile[], role: Change['role'], context: Context): Promise<Change[]>;
