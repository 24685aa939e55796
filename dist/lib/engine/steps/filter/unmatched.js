import { distance } from 'fastest-levenshtein';
import { didYouMean } from '../../nearest.js';
import { METHODS } from '../../openapi/types.js';
import { entriesOf } from '../../tree/query.js';
import { idOf, lowerCased, patternTest, tagsOf } from './criteria.js';
/** A message for each name that matches no operation, since a misspelt one hides nothing. */
export function unmatchedNames(set, endpoints) {
    const message = (key, name, hint = '') => `"${name}" in the filter's "${key}" matches no operation.${hint || ' Correct it or remove it.'}`;
    const missing = (key, names = [], known) => names.filter((name) => !known.has(name)).map((name) => message(key, name, didYouMean(name, known)));
    const methods = new Set([...METHODS, ...endpoints.map(({ method }) => method)]);
    const [tags, ids] = [new Set(endpoints.flatMap(tagsOf)), new Set(endpoints.map(idOf).filter(Boolean))];
    return [
        ...['methods', 'inverseMethods'].flatMap((key) => missing(key, lowerCased(set[key]), methods)),
        ...['tags', 'inverseTags'].flatMap((key) => missing(key, set[key], tags)),
        ...['operationIds', 'inverseOperationIds'].flatMap((key) => missing(key, set[key], ids)),
        ...misspeltFlags(set, endpoints).map(([name, alike]) => message('flags', name, ` Did you mean "${alike}"?`)),
        ...(set.operations ?? []).flatMap((each) => (endpoints.some(patternTest(each)) ? [] : message('operations', each))),
    ];
}
/** It is normal that no operation has a flag just now, so only one that is a letter off another key counts. */
function misspeltFlags({ flags = [] }, endpoints) {
    const keys = [...new Set(endpoints.flatMap(({ nodes }) => nodes.flatMap(entriesOf).map(({ key }) => key)))];
    const letters = (name) => [...name].sort().join('');
    return flags.flatMap((flag) => {
        const isAlike = (key) => distance(letters(flag.toLowerCase()), letters(key.toLowerCase())) <= 1;
        const alike = keys.includes(flag) ? undefined : keys.find((key) => !flags.includes(key) && isAlike(key));
        return alike === undefined ? [] : [[flag, alike]];
    });
}
