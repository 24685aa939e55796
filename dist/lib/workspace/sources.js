import { diagnostic } from '../engine/diagnostic.js';
import { isRemote } from '../engine/openapi/location.js';
import { noting } from './context.js';
import { isInside } from './paths.js';
import { ignoreMatcher } from './patterns.js';
import { allDescriptions } from './select.js';
import { changesData, isAffected, refuseShared, settle } from './shared-files.js';
/** One version of each file that the run formats in place. */
export async function sourcesToWrite(results, selection, graph, context) {
    const { request, diagnostics } = context;
    const toWrite = [];
    const edits = [];
    for (const claims of claimsByPath(results, selection, context).values()) {
        const winner = await noting(diagnostics, async () => settle(claims, request.cwd));
        if (!winner)
            continue;
        toWrite.push(winner.file);
        if (isEdit(winner))
            edits.push(winner);
    }
    if (edits.length > 0)
        await checkOutsiders(edits, results, graph, context);
    return toWrite;
}
/** Sorting can reorder a list, but nothing depends on that. What other steps change, other files may depend on. */
function isEdit(claim) {
    return claim.file.steps.some((step) => step !== 'sort') && changesData(claim);
}
function claimsByPath(results, { guides, named }, { request, diagnostics }) {
    const isForeign = (path) => !isInside(request.root, path) || path.includes('/node_modules/');
    const claims = new Map();
    for (const { job, files } of results) {
        const { description, settings } = job;
        const isIgnored = ignoreMatcher(settings.ignore);
        for (const file of files) {
            const claim = { description, file };
            const isOthers = isIgnored(file.path) || (isForeign(file.path) && !isForeign(description.root));
            const isOutOfBounds = isRemote(file.path) || (isOthers && file.path !== description.root);
            if (isOutOfBounds && isEdit(claim)) {
                const message = `${file.steps.join(', ')} would have to change this file, which is ignored or not the repository's own. Set "output".`;
                diagnostics.push(diagnostic('error', message, file.path));
            }
            const isAskedFor = !guides.has(description.root) || named.has(file.path) || isEdit(claim);
            if (isOutOfBounds || !isAskedFor)
                continue;
            const earlier = claims.get(file.path);
            if (earlier)
                earlier.push(claim);
            else
                claims.set(file.path, [claim]);
        }
    }
    return claims;
}
/** A description that this run does not format in place must not be broken by an edit to a file that it shares. */
async function checkOutsiders(edits, results, graph, context) {
    const formatted = new Set(results.map(({ job }) => job.description.root));
    for (const root of await allDescriptions(context, graph)) {
        const outsider = formatted.has(root) ? undefined : graph.reach(root).description;
        const edit = outsider && edits.find(({ file }) => isAffected(outsider, file));
        if (edit)
            refuseShared(edit, outsider, 'Format both in place in one run, or set "output".', context.request.cwd);
    }
}
