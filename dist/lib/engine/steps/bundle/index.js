import { Failure } from '../../diagnostic.js';
import { referencesOf } from '../../openapi/references.js';
import { bundled } from './bundler.js';
/** Brings all that a description reaches into its root file. */
export function bundle() {
    const apply = (source, { warn }) => {
        if (referencesOf(source).every(({ kind, text }) => kind === 'schemaName' || text.startsWith('#')))
            return source;
        const { description, errors } = bundled(source, warn);
        if (errors.length > 0)
            throw new Failure(errors);
        return description;
    };
    return { name: 'bundle', apply };
}
