import { posix } from 'node:path';
import { type Diagnostic, diagnosticsOf, fail } from '../engine/diagnostics/diagnostic.js';
import { formatDescription } from '../engine/format.js';
import { guessShape } from '../engine/guess-shape.js';
import { type Description, rootFile, singleFile } from '../engine/openapi/description.js';
import { addressOf, outwardReferences } from '../engine/openapi/references.js';
import { readDocument, syntaxOf } from '../engine/syntax/read.js';
import { type ConfigKeys, settingsOf } from './options.js';

export type FormatOptions = ConfigKeys & {
  /** The name that messages use. Its extension gives the syntax, which is otherwise told from the text. */
  readonly fileName?: string;
  /** Derives a copy for a file of this name, as the config's `output` does. So do `json`, `yaml` and `postman`. */
  readonly output?: string;
};

export interface FormatResult {
  /** After an error it is the text as it was given, or for a copy empty, so that nothing unfiltered gets out. */
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** Formats one file's text, as `--write` would. It reads no file, and bad input gives diagnostics. */
export function format(text: string, options: FormatOptions = {}): FormatResult {
  const { fileName = 'openapi', output, ...keys } = options;
  const isCopy = Boolean(output ?? (keys.json || keys.yaml || keys.postman));
  const unformatted = isCopy ? '' : text;
  const warnings: Diagnostic[] = [];
  try {
    if (typeof text !== 'string') fail('"format" takes text. For a parsed description, use "applyRules".');
    const settings = settingsOf(keys, warnings);
    const path = normalized(fileName);
    const document = readDocument(text, path);
    const alone = singleFile(path, document, guessShape(document.root, path));
    const syntax = syntaxOf(output ?? '') ?? settings.syntax ?? (settings.postman ? 'json' : document.syntax);
    const { files, diagnostics } = formatDescription(
      settings.postman ? alone : withUnreadFiles(alone),
      { ...settings, bundle: Boolean(settings.postman) },
      isCopy ? { path: output && normalized(output), syntax } : undefined,
    );
    return { text: files[0]?.text ?? unformatted, diagnostics: [...warnings, ...diagnostics] };
  } catch (error) {
    return { text: unformatted, diagnostics: [...warnings, ...diagnosticsOf(error)] };
  }
}

function normalized(path: string): string {
  return posix.normalize(path.replaceAll('\\', '/'));
}

/** Takes on trust the other files that references name, which would otherwise be reported as missing. */
function withUnreadFiles(description: Description): Description {
  const { root } = description;
  const files = outwardReferences(rootFile(description), root).map((reference) => addressOf(reference, root).file);
  return { ...description, texts: new Map(files.flatMap((file) => (file === root ? [] : [[file, '']]))) };
}
