// Two descriptions may reach one file, and each would format it by its own config. This settles who has the say.
import { fail } from '../engine/diagnostic.js';
import { locationKey } from '../engine/openapi/location.js';
import { referencesIn, referencesOf, targetOf } from '../engine/openapi/references.js';
import { sameData } from '../engine/tree/compare.js';
import { entriesOf, get } from '../engine/tree/query.js';
import { relativePath } from './paths.js';
export function changesData({ description, file }) {
    return !sameData(description.files.get(file.path)?.document.root, file.root);
}
/**
 * A claim that changes the data wins, if it makes the others' changes too, and no more in the parts that they use.
 * Where only the layout is in question, the first wins.
 */
export function settle(claims, cwd) {
    const winner = claims.length > 1 ? (claims.find(changesData) ?? claims[0]) : claims[0];
    if (!winner)
        return undefined;
    for (const { description, file } of claims) {
        if (sameData(file.root, winner.file.root))
            continue;
        const source = description.files.get(file.path)?.document.root;
        // A link may give the file another path in this description.
        const won = { ...winner.file, path: file.path };
        if (hasChangesOf(won.root, file.root, source) && !isAffected(description, won, file.root))
            continue;
        refuseShared(winner, description, 'Give both the same config, or set "output".', cwd);
    }
    return winner;
}
/** Whether `winner` has each change that `other` made to `source`, or has dropped the part that it was made in. */
function hasChangesOf(winner, other, source) {
    if (sameData(other, source) || (source && !winner))
        return true;
    if ([winner, other, source].some((node) => node?.kind !== 'mapping'))
        return sameData(winner, other);
    const keys = new Set([...entriesOf(source), ...entriesOf(other)].map(({ key }) => key));
    return [...keys].every((key) => hasChangesOf(get(winner, key), get(other, key), get(source, key)));
}
export function refuseShared({ description, file }, other, advice, cwd) {
    const [changer, user] = [description, other].map(({ root }) => relativePath(cwd, root));
    return fail(`Formatting ${changer} changes this file in a way that ${user}, which shares it, does not follow. ${advice}`, file.path);
}
/** Whether a new version of a file differs from the one that a description expects, in any part that it uses. */
export function isAffected(description, { path, root: after }, expected) {
    const before = description.files.get(path)?.document.root;
    if (!before || description.root === path)
        return before !== undefined && !sameData(expected ?? before, after);
    const seen = new Set();
    const pending = referencesOf(description).filter(({ place }) => place.file !== path);
    for (const reference of pending) {
        const target = targetOf(reference, description.root);
        if (target.file !== path || seen.has(locationKey(target)))
            continue;
        seen.add(locationKey(target));
        const used = get(before, ...target.pointer);
        if (!used)
            continue;
        if (!sameData(get(expected ?? before, ...target.pointer), get(after, ...target.pointer)))
            return true;
        for (const inner of referencesIn(used, reference.shape, path))
            pending.push(inner);
    }
    return false;
}
