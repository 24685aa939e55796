// The library's public face. Each name here is a promise, and docs/library.md describes them all.
import { RULES } from './engine/rules/index.js';
export * from './engine/rules/support/toolkit.js';
export { applyRules } from './library/apply-rules.js';
export { format } from './library/format.js';
/** The built-in rules. */
export const rules = RULES;
