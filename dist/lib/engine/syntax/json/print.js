import { fail } from '../../diagnostic.js';
import { membersOf } from '../../tree/node.js';
import { exactNumber } from '../../tree/number.js';
import { FlowPrinter } from '../flow-printer.js';
const EXPANDED = { open: '\n', between: ['\n'], close: '\n', innerOffset: 0, closeOffset: 0 };
const ON_ONE_LINE = { ...EXPANDED, open: '', between: [' '], close: '' };
export function printJson(document, options) {
    return new JsonPrinter(document, options).print();
}
class JsonPrinter extends FlowPrinter {
    document;
    keys = new Map();
    indent;
    /** A minified file has no layout to keep, once an indent is asked for. */
    expandAll;
    mayCopy;
    constructor(document, { indent, dropComments }) {
        const { style, root } = document;
        super(style.tabs && indent === undefined ? '\t' : ' ', !dropComments);
        this.document = document;
        this.indent = indent ?? style.indent ?? 2;
        this.expandAll = indent !== undefined && root.kind !== 'scalar' && root.flow?.open !== '\n';
        this.mayCopy = !this.expandAll && !style.tabs;
    }
    print() {
        const { root, head, tail } = this.document;
        if (this.keepComments)
            this.write(head);
        this.flowValue(root, 0, EXPANDED);
        return this.output.text() + (this.keepComments ? tail : '\n'.repeat(Number(tail.endsWith('\n'))));
    }
    translate(comment) {
        return comment.trimStart().startsWith('#') ? '' : comment;
    }
    flowKey(entry, margin) {
        const isJson = entry.source?.syntax === 'json';
        if (isJson)
            this.output.follow(entry);
        else
            refuseCollectionKey(entry);
        this.write((isJson && entry.keyText) || this.spellKey(entry.key));
        const notes = isJson && !this.expandAll ? entry.notes : undefined;
        if (!notes?.drop) {
            this.write(notes?.separator ?? ': ');
            return margin;
        }
        const column = entry.value.kind === 'scalar' ? margin + this.indent : margin;
        this.write(':');
        this.newLine(column);
        return column;
    }
    flowValue(node, margin, parent) {
        if (node.kind === 'scalar')
            this.write(spell(node));
        else if (node.kind === 'list' || !this.copy(node, margin))
            this.flow(node, this.layoutOf(node, parent), margin);
    }
    /** Copies an untouched mapping whose lines already have the indentation that they would get here. */
    copy({ tidyEnd, flow, source, start }, margin) {
        if (tidyEnd === undefined || flow?.close !== '\n' || flow.innerOffset !== this.indent || !this.mayCopy)
            return false;
        if (!source || tidyEnd - source.text.lastIndexOf('\n', tidyEnd - 1) !== margin + '\n}'.length)
            return false;
        this.output.copy(source, start, tidyEnd);
        return true;
    }
    innerMargin(_flow, margin) {
        return margin + this.indent;
    }
    closeMargin(_flow, margin) {
        return margin;
    }
    spellKey(key) {
        const known = this.keys.get(key);
        if (known === undefined)
            this.keys.set(key, JSON.stringify(key));
        return known ?? this.spellKey(key);
    }
    layoutOf(node, parent) {
        const own = node.source?.syntax === 'json' ? node.flow : undefined;
        // A trailing comma leaves with the comments, so that a strict reader takes the result.
        if (own && !this.expandAll)
            return own.trailingComma && !this.keepComments ? { ...own, trailingComma: false } : own;
        const fresh = parent.open === '\n' && membersOf(node).length > 0 ? EXPANDED : ON_ONE_LINE;
        if (own)
            return { ...fresh, besideOpen: own.besideOpen, beforeClose: own.beforeClose };
        return node.source?.syntax === 'yaml' ? { ...fresh, ignoresNotes: true } : fresh;
    }
}
function spell(node) {
    if (node.source?.syntax === 'json' && node.text !== undefined)
        return node.text;
    if (typeof node.value !== 'number')
        return JSON.stringify(node.value);
    return exactNumber(node) ?? fail(`JSON has no ${node.text ?? node.value}. Put it in quotes, or write YAML.`, node);
}
function refuseCollectionKey(entry) {
    if ((entry.notes?.key?.value.kind ?? 'scalar') === 'scalar')
        return;
    const advice = 'If it is a template placeholder such as {{name}}, put it in quotes.';
    fail(`This key is a mapping or list, which JSON cannot hold. ${advice}`, entry);
}
