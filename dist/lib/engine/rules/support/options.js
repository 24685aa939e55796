// The options that several rules share. Each is a function, since building a schema takes time that a run may not need.
import * as z from 'zod';
/** A rule's options, built when they are first used. */
export function options(shape) {
    return z.lazy(() => z.strictObject(shape()));
}
export function flag(description) {
    return z.boolean().optional().describe(description);
}
export function text() {
    return z.string().min(1);
}
export function endpointName() {
    const written = z.string().regex(/^\s*[A-Za-z-]+\s+\S/, 'must be a method and a path, such as "GET /pets".');
    return z.union([written, z.strictObject({ path: text(), method: text() })]).transform((given) => {
        if (typeof given !== 'string')
            return given;
        const [method = '', ...path] = given.trim().split(/\s+/);
        return { method, path: path.join(' ') };
    });
}
const PLACES = ['query', 'path', 'header', 'cookie', 'querystring', 'formData', 'body'];
export function parameterKeys() {
    return { name: text(), in: z.enum(PLACES) };
}
/** Other flags would make a path such as /api/ids look like a regular expression with its slashes. */
const BETWEEN_SLASHES = /^\/(.+)\/(i?)$/s;
/** A regular expression. Text that is not between slashes is its source, or else a `name` to match exactly. */
export function pattern(bare) {
    const given = z.any().meta({ type: 'string' });
    return given.transform((value, context) => {
        const refuse = (message) => {
            context.addIssue({ code: 'custom', message });
            return z.NEVER;
        };
        if (value instanceof RegExp)
            return new RegExp(value.source, value.flags.replace(/[gy]/g, ''));
        if (typeof value !== 'string' || value === '')
            return refuse('must be a regular expression, such as /^internal/.');
        const [, source, flags] = BETWEEN_SLASHES.exec(value) ?? [];
        try {
            return new RegExp(source ?? (bare === 'name' ? `^${value.replace(/[$(-+.?[-^{-}]/g, '\\$&')}$` : value), flags);
        }
        catch (error) {
            return refuse(`cannot be used. ${error instanceof Error ? error.message : error}.`);
        }
    });
}
/** Warns, at an option's line, that what it names is not there. */
export function warnOfStale({ warn, inPlace }, what, option, hint = '') {
    const advice = inPlace ? 'Correct it, or remove it if it has done its work.' : 'Correct it, or remove it.';
    warn(`There is no ${what}.${hint} ${advice}`, option);
}
