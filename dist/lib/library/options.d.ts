import type * as z from 'zod';
import { optionsSchema } from '../config/schema.js';
import type { Settings } from '../config/settings.js';
import { type Diagnostic } from '../engine/diagnostic.js';
import type { RULES } from '../engine/rules/index.js';
import type { Rule } from '../engine/rules/support/define.js';
type EntryOf<BuiltIn> = BuiltIn extends Rule<infer _Config, infer Input, infer Name> ? {
    readonly rule: Name;
    readonly config?: Input;
} : never;
/** A built-in rule by its name, or any rule itself. */
export type PipelineEntry = (EntryOf<(typeof RULES)[number]> | {
    readonly rule: Rule;
    readonly config?: unknown;
}) & {
    readonly disabled?: boolean;
};
/** The keys of the config that name no file. */
export type ConfigKeys = Omit<z.input<typeof optionsSchema>, 'pipeline'> & {
    readonly pipeline?: readonly PipelineEntry[];
};
/** Throws a `Failure` for a bad option, and adds unknown ones to `warnings`. */
export declare function settingsOf(keys: ConfigKeys, warnings: Diagnostic[]): Settings;
export {};
