import { resolveConfig } from '../config/resolve.js';
import { optionsSchema } from '../config/schema.js';
import { validate } from '../config/validate.js';
import { treeOf } from '../config/values.js';
import { fail } from '../engine/diagnostic.js';
import { textOf } from '../engine/tree/query.js';
/** Throws a `Failure` for a bad option, and adds unknown ones to `warnings`. */
export function settingsOf(keys, warnings) {
    const node = treeOf(keys);
    return resolveConfig(validate(optionsSchema, node, warnings), node, {
        folder: '.',
        warnings,
        sideFile: (path) => fail(`The library reads no files, such as "${textOf(path)}". Use the command line for this rule.`),
    });
}
