import { posix } from 'node:path';
import { diagnosticsOf, fail } from '../engine/diagnostic.js';
import { formatDescription } from '../engine/format.js';
import { guessShape } from '../engine/guess-shape.js';
import { singleFile } from '../engine/openapi/description.js';
import { referencesOf, targetOf } from '../engine/openapi/references.js';
import { readDocument, syntaxOf } from '../engine/syntax/read.js';
import { settingsOf } from './options.js';
/** Formats one file's text, as `--write` would. It reads no file, and bad input gives diagnostics. */
export function format(text, options = {}) {
    const { fileName = 'openapi', output, ...keys } = options;
    const isCopy = Boolean(output ?? (keys.json || keys.yaml || keys.postman));
    const unformatted = isCopy ? '' : text;
    const warnings = [];
    try {
        if (typeof text !== 'string')
            fail('"format" takes text. For a parsed description, use "applyRules".');
        const settings = settingsOf(keys, warnings);
        const path = normalized(fileName);
        const document = readDocument(text, path);
        const alone = singleFile(path, document, guessShape(document.root, path));
        const syntax = syntaxOf(output ?? '') ?? settings.syntax ?? (settings.postman ? 'json' : document.syntax);
        const { files, diagnostics } = formatDescription(settings.postman ? alone : withUnreadFiles(alone), { ...settings, bundle: Boolean(settings.postman) }, isCopy ? { path: output && normalized(output), syntax } : undefined);
        return { text: files[0]?.text ?? unformatted, diagnostics: [...warnings, ...diagnostics] };
    }
    catch (error) {
        return { text: unformatted, diagnostics: [...warnings, ...diagnosticsOf(error)] };
    }
}
function normalized(path) {
    return posix.normalize(path.replaceAll('\\', '/'));
}
/** Takes on trust the other files that references name, which would otherwise be reported as missing. */
function withUnreadFiles(description) {
    const files = referencesOf(description).map((reference) => targetOf(reference, description.root).file);
    return { ...description, texts: new Map(files.flatMap((file) => (file === description.root ? [] : [[file, '']]))) };
}
