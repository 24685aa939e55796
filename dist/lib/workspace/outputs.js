import { diagnostic, hasErrors } from '../engine/diagnostic.js';
import { readDocument } from '../engine/syntax/read.js';
import { cached } from './store.js';
/** The jobs that derive a file, each on its sources as this run leaves them, which is what the next run will see. */
export function onFormattedSources(jobs, changes) {
    const texts = new Map(changes.map(({ path, after }) => [path, after]));
    const documents = new Map();
    const formatted = ([path, file]) => {
        const text = texts.get(path);
        return [
            path,
            text === undefined ? file : { ...file, document: cached(documents, path, () => readDocument(text, path)) },
        ];
    };
    return jobs
        .filter(({ output }) => output)
        .map((job) => ({
        ...job,
        description: { ...job.description, files: new Map([...job.description.files].map(formatted)) },
    }));
}
/** The derived files. One that would land on a source or on another is an error. */
export function outputsToWrite(results, jobs, { diagnostics }) {
    const taken = new Set(jobs.flatMap(({ description }) => [...description.files.keys(), ...description.texts.keys()]));
    const outputs = results.flatMap(({ job, files }) => (job.output?.path === undefined ? [] : files));
    for (const { path } of outputs) {
        if (taken.has(path) && !hasErrors(diagnostics)) {
            const message = 'An output would overwrite this file, which the run also reads or writes. Choose another "output".';
            diagnostics.push(diagnostic('error', message, path));
        }
        taken.add(path);
    }
    return outputs;
}
