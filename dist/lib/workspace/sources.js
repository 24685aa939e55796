import { diagnostic } from '../engine/diagnostic.js';
import { declaredVersion } from '../engine/openapi/description.js';
import { isRemote } from '../engine/openapi/location.js';
import { noting } from './context.js';
import { outputsOf } from './derived.js';
import { realPath } from './file-source.js';
import { isInside } from './paths.js';
import { ignoreMatcher } from './patterns.js';
import { isOutranked, rankOf } from './precedence.js';
import { allDescriptions } from './select.js';
import { changesData, isAffected, refuseShared, settle } from './shared-files.js';
import { cached } from './store.js';
/** One version of each file that the run formats in place. */
export async function sourcesToWrite(results, selection, graph, context) {
    const { request, store, diagnostics } = context;
    // This searches the whole repository, so it waits until something depends on it.
    let search;
    const outsiders = () => {
        search ??= outsidersOf(results, graph, context);
        return search;
    };
    const toWrite = [];
    const edits = [];
    for (const claims of (await claimsByPath(results, selection, context)).values()) {
        const ranked = await byRank(claims, context);
        const winner = await noting(diagnostics, async () => settle(ranked, request.cwd));
        if (!winner)
            continue;
        const { description, file } = winner;
        const differs = file.text !== (await store.text(file.path))?.text;
        if (isEdit(winner))
            edits.push(winner);
        else if (differs && (await isOutranked(description.root, file.path, outsiders, context)))
            continue;
        toWrite.push(file);
    }
    if (edits.length > 0)
        checkOutsiders(edits, await outsiders(), request.cwd);
    return toWrite;
}
/** Sorting can reorder a list, but nothing depends on that. What other steps change, other files may depend on. */
function isEdit(claim) {
    return claim.file.steps.some((step) => step !== 'sort') && changesData(claim);
}
/** Links give a file several paths, so the key is its real one. */
async function claimsByPath(results, { guides, named }, context) {
    const { request, ignores, diagnostics } = context;
    const isForeign = (path) => !isInside(request.root, path) || path.includes('/node_modules/');
    const claims = new Map();
    for (const { job, files } of results) {
        const { description, settings } = job;
        const isIgnored = ignoreMatcher(settings.ignore);
        const isOthers = async ({ path, root }) => isIgnored(path) ||
            (isForeign(path) && !isForeign(description.root)) ||
            (await ignores.has(path)) ||
            (declaredVersion(root) !== undefined && (await isOutput(path, context)));
        for (const file of files) {
            const claim = { description, file };
            const isOutOfBounds = isRemote(file.path) || (file.path !== description.root && (await isOthers(file)));
            if (isOutOfBounds && isEdit(claim)) {
                const message = `${file.steps.join(', ')} would have to change this file, which is ignored, derived or not the repository's own. Set "output".`;
                diagnostics.push(diagnostic('error', message, file.path));
            }
            const isAskedFor = !guides.has(description.root) || named.has(file.path) || isEdit(claim);
            if (!isOutOfBounds && isAskedFor)
                cached(claims, realPath(request.files, file.path), () => []).push(claim);
        }
    }
    return claims;
}
/** A description may refer to what another one derives. */
async function isOutput(path, { configs }) {
    return outputsOf(await noting([], () => configs.of(path))).includes(path);
}
async function byRank(claims, context) {
    if (claims.length === 1)
        return claims;
    const ranks = new Map();
    for (const claim of claims)
        ranks.set(claim, await rankOf(claim.description.root, claim.file.path, context));
    return claims.toSorted((left, right) => (ranks.get(left) ?? 0) - (ranks.get(right) ?? 0));
}
/** The descriptions that this run does not format in place. */
async function outsidersOf(results, graph, context) {
    const formatted = new Set(results.map(({ job }) => job.description.root));
    const roots = (await allDescriptions(context, graph)).filter((root) => !formatted.has(root));
    return new Map(roots.map((root) => [root, graph.reach(root)]));
}
/** None of them must be broken by an edit to a file that it shares. */
function checkOutsiders(edits, outsiders, cwd) {
    for (const { description } of outsiders.values()) {
        const edit = description && edits.find(({ file }) => isAffected(description, file));
        if (edit)
            refuseShared(edit, description, 'Format both in place in one run, or set "output".', cwd);
    }
}
