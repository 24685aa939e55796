import { isDeepStrictEqual } from 'node:util';
import { getScalarValue, load } from 'js-yaml';
import YAML from 'yaml';
import { Failure } from '../../src/engine/diagnostics/diagnostic.js';
import { formatDescription } from '../../src/engine/format.js';
import { singleFile } from '../../src/engine/openapi/description.js';
import { Characters } from '../../src/engine/syntax/characters.js';
import { printDocument } from '../../src/engine/syntax/print.js';
import { readDocument } from '../../src/engine/syntax/read.js';
import { parseFully } from '../../src/engine/syntax/yaml/events.js';
import { parseQuickly } from '../../src/engine/syntax/yaml/quick-parser.js';
import { commentsOf, formatted, independentData } from '../support/lossless.js';
import { packingShows } from './packing.js';

export const attempt = <Value>(work: () => Value) => {
  try {
    return { value: work() };
  } catch {
    return undefined;
  }
};

/** What is wrong with the way any text at all is handled. A clear refusal is fine. */
export function faultOf(text: string, path: string): string | undefined {
  try {
    return judge(text, path);
  } catch (error) {
    return `throws ${error.message.replace(/\(.*|".*/s, '')}`;
  }
}

/** The other reader is a judge only of the texts that it reads as our parser does. */
function parsersAgree(text: string) {
  const theirs = attempt(() => YAML.parse(text.replace(/\r\n?/g, '\n'), { logLevel: 'error', maxAliasCount: -1 }));
  return (
    theirs !== undefined &&
    isDeepStrictEqual(
      theirs,
      attempt(() => load(text)),
    )
  );
}

/** Whether the quick parser accepts a text, and js-yaml refuses it or gives other events. */
export function parsersDiffer(text: string) {
  const all = ({ events }) => {
    const list = [];
    for (let event = events.next(); event; event = events.next())
      // `fast` is only a hint for reading the value.
      list.push('fast' in event ? { ...event, fast: getScalarValue(text, event) } : event);
    return list;
  };
  const quick = parseQuickly(new Characters(text));
  if (!quick) return false;
  const full = attempt(() => parseFully({ path: 'a.yaml', text, syntax: 'yaml' }, 'strict'));
  return !full || !isDeepStrictEqual(all(quick), all(full.value));
}

/** Whether the YAML printer gives another text when it may not copy untouched mappings from the source. */
export function copyingShows(document, path: string) {
  const uncopied = { ...document, style: { ...document.style, even: undefined } };
  return [{}, { indent: 2 }, { dropComments: true }, { tidy: true }].some(
    (options) => printDocument(document, path, options) !== printDocument(uncopied, path, options),
  );
}

function judge(text: string, path: string) {
  if (parsersDiffer(text)) return 'is parsed in two ways';
  if (path.endsWith('.json') && packingShows(text)) return 'is read or printed in another way when packed';
  let document: ReturnType<typeof readDocument>;
  try {
    document = readDocument(text, path);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return error.message.includes('cannot be kept') && attempt(() => independentData(text, path))
      ? 'is refused'
      : undefined;
  }
  if (copyingShows(document, path)) return 'is copied in another form than it is printed';
  const before = path.endsWith('.json') || parsersAgree(text) ? attempt(() => independentData(text, path)) : undefined;
  for (const options of [{}, { indent: 4, lineWidth: 30 }]) {
    const once = formatted(text, path, options);
    if (formatted(once, path, options) !== once) return 'does not settle';
    if (!before) continue;
    if (
      !isDeepStrictEqual(
        attempt(() => independentData(once, path)),
        before,
      )
    )
      return 'changes the data';
    if (!isDeepStrictEqual(commentsOf(once, path), commentsOf(text, path))) return 'changes the comments';
  }
  for (const syntax of ['yaml', 'json'] as const) {
    const { diagnostics } = formatDescription(singleFile(path, document), { bundle: false }, { syntax });
    if (diagnostics.some(({ message }) => message.includes('a bug in oasfmt'))) return `cannot be written as ${syntax}`;
  }
  return undefined;
}
