import { targetSettings } from '../config/settings.js';
import { diagnostic } from '../engine/diagnostic.js';
import { rootFile } from '../engine/openapi/description.js';
import { syntaxOf } from '../engine/syntax/read.js';
import { absolutePath, isUrl, relativePath } from './paths.js';
import { matcher } from './patterns.js';
/** What a config asks for one description: its own result, and one for each target that takes it. */
export function jobsOf(description, { settings }, { request }) {
    const { root } = description;
    const jobFor = (own) => {
        const path = own.output && absolutePath(own.output.folder, own.output.text);
        if (path === root || (path === undefined && !request.print))
            return { description, settings: own, output: undefined };
        // Like openapi-format, it writes JSON to a file whose name does not say.
        const fallback = path !== undefined || own.postman ? 'json' : rootFile(description).document.syntax;
        return { description, settings: own, output: { path, syntax: syntaxOf(path ?? '') ?? own.syntax ?? fallback } };
    };
    const main = jobFor(settings);
    if (main.output && main.output.path === undefined)
        return [main];
    const lists = ({ files }) => files && matcher(files)(root);
    const { targets = [] } = settings;
    const isOnlyForTargets = lists(settings) === false && targets.some(lists);
    const taking = targets.filter((target) => lists(target) ?? !isOnlyForTargets);
    return [...(isOnlyForTargets ? [] : [main]), ...taking.map((target) => jobFor(targetSettings(settings, target)))];
}
/** Reports the jobs that have nowhere to write, or would write over one another or over a source. */
export function checkDestinations(jobs, { request, diagnostics }) {
    const shown = (path) => relativePath(request.cwd, path);
    const writers = new Map();
    for (const job of jobs) {
        const { root } = job.description;
        const path = job.output ? job.output.path : root;
        if (path === undefined)
            continue;
        const where = job.settings.output?.where?.source ? job.settings.output.where : path;
        const other = writers.get(path)?.description.root;
        writers.set(path, job);
        if (isUrl(path))
            diagnostics.push(diagnostic('error', 'A remote file cannot be written. Set "output" to a file.', where));
        else if (other !== undefined) {
            const message = other === root
                ? `${shown(path)} would be written twice. Give each target an "output" of its own.`
                : `Both ${shown(other)} and ${shown(root)} would be written to ${shown(path)}. Name the one you mean in "files".`;
            diagnostics.push(diagnostic('error', message, where));
        }
    }
}
