import type { Pattern } from '../config/settings.js';
export type Matcher = (path: string) => boolean;
/** The folder below which all of a glob's matches lie. Undefined if the pattern is no glob. */
export declare function globBase({ text, folder }: Pattern): string | undefined;
/** Matches the files that some patterns name, or that lie in a folder they name. `!` takes matches back. */
export declare function matcher(patterns: readonly Pattern[]): Matcher;
/** As in `.gitignore`, a pattern with no slash inside it matches at any depth. */
export declare function ignoreMatcher(patterns?: readonly Pattern[]): Matcher;
