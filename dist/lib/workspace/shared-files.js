// Two descriptions may reach one file, and each would format it by its own config. This settles who has the say.
import { fail } from '../engine/diagnostic.js';
import { locationKey } from '../engine/openapi/location.js';
import { referencesIn, referencesOf, targetOf } from '../engine/openapi/references.js';
import { sameData } from '../engine/tree/compare.js';
import { get } from '../engine/tree/query.js';
import { relativePath } from './paths.js';
export function changesData({ description, file }) {
    return !sameData(description.files.get(file.path)?.document.root, file.root);
}
/**
 * A claim that changes the data wins, if the others make the same change or use none of what it changes.
 * Where only the layout is in question, a description's own config wins, and otherwise the first.
 */
export function settle(claims, cwd) {
    if (claims.length === 1)
        return claims[0];
    const own = claims.filter(({ description, file }) => description.root === file.path);
    const winner = [...own, ...claims].find(changesData) ?? own[0] ?? claims[0];
    for (const claim of claims) {
        if (sameData(claim.file.root, winner.file.root))
            continue;
        if (!changesData(claim) && !isAffected(claim.description, winner.file))
            continue;
        refuseShared(winner, claim.description, 'Give both the same config, or set "output".', cwd);
    }
    return winner;
}
export function refuseShared({ description, file }, other, advice, cwd) {
    const [changer, user] = [description, other].map(({ root }) => relativePath(cwd, root));
    return fail(`Formatting ${changer} changes this file in a way that ${user}, which shares it, does not follow. ${advice}`, file.path);
}
/** Whether a new version of a file differs in any part that a description uses. */
export function isAffected(description, { path, root: after }) {
    const before = description.files.get(path)?.document.root;
    if (!before || description.root === path)
        return before !== undefined && !sameData(before, after);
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
        if (!sameData(used, get(after, ...target.pointer)))
            return true;
        for (const inner of referencesIn(used, reference.shape, path))
            pending.push(inner);
    }
    return false;
}
