import type { Pattern } from '../config/settings.js';
import { type Context } from './context.js';
/** The files that some patterns stand for. */
export interface Matches {
    /** Each is formatted, description or not. */
    readonly named: readonly string[];
    /** The descriptions in the folders and globs. */
    readonly found: readonly string[];
}
/** The descriptions that a run with no patterns formats, if it starts in `folder`. */
export declare function discover(folder: string, context: Context): Promise<string[]>;
export declare function expand(patterns: readonly Pattern[], context: Context): Promise<Matches>;
