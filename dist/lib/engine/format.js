import { check } from './checks/index.js';
import { diagnosticsOf, hasErrors } from './diagnostic.js';
import { printOptions } from './options.js';
import { Pass } from './pass.js';
import { postman } from './postman/index.js';
import { refuseEditsLeftBehind, refuseUnfitOptions, refuseUnsettled } from './refusals.js';
import { bundle } from './steps/bundle/index.js';
import { casing } from './steps/casing/index.js';
import { convert } from './steps/convert/index.js';
import { filter } from './steps/filter/index.js';
import { generate } from './steps/generate/index.js';
import { relocate } from './steps/relocate.js';
import { rename } from './steps/rename.js';
import { sort } from './steps/sort/index.js';
import { split } from './steps/split/index.js';
import { printDocument, withSyntax } from './syntax/print.js';
/** The whole pipeline, for one description. It yields each of its files, or with `output` the derived ones. */
export function formatDescription(source, options, output) {
    const pass = new Pass(source, output === undefined, options.verbose);
    try {
        refuseUnfitOptions(source, options, output);
        const isBundled = options.bundle !== false;
        if (output && isBundled)
            pass.run([bundle()]);
        const unedited = pass.description;
        const edits = editingSteps(options);
        pass.run(edits);
        if (output)
            refuseEditsLeftBehind(unedited, pass.description);
        else if (pass.description !== unedited)
            refuseUnsettled(pass.description, edits);
        pass.report(check(pass.description, options.lint));
        if (options.postman)
            pass.run([postman()]);
        else if (options.sort !== false)
            pass.run([sort(options)]);
        if (output)
            pass.run([relocate(output.path ?? source.root, isBundled), ...(options.split ? [split()] : [])]);
        return { files: hasErrors(pass.diagnostics) ? [] : print(pass, options, output), diagnostics: pass.diagnostics };
    }
    catch (error) {
        return { files: [], diagnostics: [...pass.diagnostics, ...diagnosticsOf(error)] };
    }
}
/** The steps that can change what a description says, in the order in which they run. */
function editingSteps(options) {
    return [
        options.generate && generate(options.generate, options.casing),
        ...(options.filters ?? []).map((set) => filter(set)),
        ...(options.overlays ?? []),
        ...(options.pipeline ?? []),
        options.casing && casing(options.casing),
        options.convertTo && convert(options.convertTo),
        options.rename === undefined ? undefined : rename(options.rename),
    ].filter((step) => step !== undefined);
}
function print(pass, options, output) {
    return [...pass.description.files].map(([path, { document }]) => ({
        path,
        text: printDocument(output ? withSyntax(document, output.syntax) : document, path, printOptions(options, output)),
        root: document.root,
        steps: pass.stepsThatChanged(path),
    }));
}
