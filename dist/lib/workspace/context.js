import { diagnosticsOf } from '../engine/diagnostic.js';
import { Configs } from './configs.js';
import { Ignores } from './ignores.js';
import { Store } from './store.js';
export function newContext(request) {
    const [store, configs] = [new Store(request.files, request), new Configs(request)];
    return { request, store, configs, ignores: new Ignores(configs, request.root), diagnostics: [] };
}
/** Notes a failure and goes on, so that one run reports the errors of all files. */
export async function noting(diagnostics, work) {
    try {
        return await work();
    }
    catch (error) {
        for (const each of diagnosticsOf(error))
            diagnostics.push(each);
        return undefined;
    }
}
