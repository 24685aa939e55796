import { recaser } from './casings.js';
export function casingsOf(set, inPlace) {
    const made = new Map();
    return (target) => {
        const name = set[target];
        if (name !== undefined && !made.has(target))
            made.set(target, recaser(name, set[`${target}KeepChars`], inPlace));
        return made.get(target);
    };
}
/** By a parameter's `in`, how the names of its targets end. */
export const PARAMETER_PLACES = new Map([
    ['query', 'Query'],
    ['header', 'Header'],
    ['path', 'Path'],
    ['cookie', 'Cookie'],
]);
