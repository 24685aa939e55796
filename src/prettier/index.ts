// A Prettier plugin. It stands in front of Prettier's own YAML and JSON support, takes the files that oasfmt
// formats, and hands every other one on.
import type { AstPath, Parser, ParserOptions, Printer } from 'prettier';
import { parsers as babelParsers } from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import * as yaml from 'prettier/plugins/yaml';
import { formatFile } from './format-file.js';

/** The whole tree of a file that oasfmt has formatted. */
class Formatted {
  readonly type = 'oasfmt';
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

function parserInFrontOf(theirs: Parser, astFormat: string): Parser {
  return {
    ...theirs,
    astFormat,
    async parse(text: string, options: ParserOptions): Promise<unknown> {
      const isWholeFile = options.filepath !== undefined && options.parentParser === undefined;
      const formatted = isWholeFile ? await formatFile(text, options.filepath) : undefined;
      return formatted === undefined ? theirs.parse(text, options) : new Formatted(formatted);
    },
    locStart: (node: unknown): number => (node instanceof Formatted ? 0 : theirs.locStart(node)),
    locEnd: (node: unknown): number => (node instanceof Formatted ? 0 : theirs.locEnd(node)),
  };
}

function printerInFrontOf(theirs: Printer): Printer {
  const { preprocess, embed, getVisitorKeys } = theirs;
  const ours: Printer = {
    print: (path, ...rest): ReturnType<Printer['print']> =>
      path.node instanceof Formatted ? path.node.text : theirs.print(path, ...rest),
  };
  if (preprocess)
    ours.preprocess = (tree, options): unknown => (tree instanceof Formatted ? tree : preprocess(tree, options));
  if (getVisitorKeys)
    ours.getVisitorKeys = (node, skipped): string[] => (node instanceof Formatted ? [] : getVisitorKeys(node, skipped));
  if (embed)
    ours.embed = (path: AstPath, options): ReturnType<typeof embed> =>
      path.node instanceof Formatted ? null : embed(path, options);
  return { ...theirs, ...ours };
}

function theirPrinter({ astFormat }: Parser): Printer {
  const all: Record<string, Printer> = { ...yaml.printers, ...estree.printers };
  const printer = all[astFormat];
  if (!printer) throw new Error(`oasfmt/prettier does not know this Prettier's "${astFormat}" printer. Update oasfmt.`);
  return printer;
}

export const parsers: Record<string, Parser> = {
  yaml: parserInFrontOf(yaml.parsers.yaml, 'oasfmt-yaml'),
  json: parserInFrontOf(babelParsers.json, 'oasfmt-json'),
};

export const printers: Record<string, Printer> = {
  'oasfmt-yaml': printerInFrontOf(theirPrinter(yaml.parsers.yaml)),
  'oasfmt-json': printerInFrontOf(theirPrinter(babelParsers.json)),
};
