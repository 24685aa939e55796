import { parsers as babelParsers } from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import * as yaml from 'prettier/plugins/yaml';
import { formatFile } from './format-file.js';
/** The whole tree of a file that oasfmt has formatted. */
class Formatted {
    type = 'oasfmt';
    text;
    constructor(text) {
        this.text = text;
    }
}
function parserInFrontOf(theirs, astFormat) {
    return {
        ...theirs,
        astFormat,
        async parse(text, options) {
            const isWholeFile = options.filepath !== undefined && options.parentParser === undefined;
            const formatted = isWholeFile ? await formatFile(text, options.filepath) : undefined;
            return formatted === undefined ? theirs.parse(text, options) : new Formatted(formatted);
        },
        locStart: (node) => (node instanceof Formatted ? 0 : theirs.locStart(node)),
        locEnd: (node) => (node instanceof Formatted ? 0 : theirs.locEnd(node)),
    };
}
function printerInFrontOf(theirs) {
    const { preprocess, embed, getVisitorKeys } = theirs;
    const ours = {
        print: (path, ...rest) => path.node instanceof Formatted ? path.node.text : theirs.print(path, ...rest),
    };
    if (preprocess)
        ours.preprocess = (tree, options) => (tree instanceof Formatted ? tree : preprocess(tree, options));
    if (getVisitorKeys)
        ours.getVisitorKeys = (node, skipped) => (node instanceof Formatted ? [] : getVisitorKeys(node, skipped));
    if (embed)
        ours.embed = (path, options) => path.node instanceof Formatted ? null : embed(path, options);
    return { ...theirs, ...ours };
}
function theirPrinter({ astFormat }) {
    const all = { ...yaml.printers, ...estree.printers };
    const printer = all[astFormat];
    if (!printer)
        throw new Error(`oasfmt/prettier does not know this Prettier's "${astFormat}" printer. Update oasfmt.`);
    return printer;
}
export const parsers = {
    yaml: parserInFrontOf(yaml.parsers.yaml, 'oasfmt-yaml'),
    json: parserInFrontOf(babelParsers.json, 'oasfmt-json'),
};
export const printers = {
    'oasfmt-yaml': printerInFrontOf(theirPrinter(yaml.parsers.yaml)),
    'oasfmt-json': printerInFrontOf(theirPrinter(babelParsers.json)),
};
