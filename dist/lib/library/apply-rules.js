import { plainValue, treeOf } from '../config/values.js';
import { diagnosticsOf } from '../engine/diagnostic.js';
import { rootNode, singleFile } from '../engine/openapi/description.js';
import { Pass } from '../engine/pass.js';
import { newDocument } from '../engine/tree/document.js';
import { settingsOf } from './options.js';
/** Runs a chain of rules, and nothing else, on a parsed description. The one given is left unchanged. */
export function applyRules(data, pipeline, { type } = {}) {
    const diagnostics = [];
    let pass;
    let result;
    try {
        const steps = settingsOf({ pipeline }, diagnostics).pipeline ?? [];
        pass = new Pass(singleFile('', newDocument(treeOf(data), 'json'), type), false);
        pass.run(steps);
        result = plainValue(rootNode(pass.description));
    }
    catch (error) {
        (pass?.diagnostics ?? diagnostics).push(...diagnosticsOf(error));
    }
    // The data is no file, so its messages name none.
    const all = [...diagnostics, ...(pass?.diagnostics ?? [])];
    return { data: result, diagnostics: all.map(({ severity, message }) => ({ severity, message })) };
}
