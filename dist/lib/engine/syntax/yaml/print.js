import { membersOf, scalar } from '../../tree/node.js';
import { flowOf, InlinePrinter, marksText } from './inline-printer.js';
import { fold, shiftLines } from './lines.js';
import { FRESH_MARGIN, isBlockScalar } from './spell.js';
/** YAML's limit on a key that is not written after `?`. */
const LONGEST_IMPLICIT_KEY = 1024;
/** Prints a document whose anchors are placed. */
export function printYaml(document, options) {
    return new YamlPrinter(document, options).print();
}
class YamlPrinter extends InlinePrinter {
    document;
    listIndent;
    lineWidth;
    open;
    constructor(document, options) {
        super(document.style, options);
        this.document = document;
        this.listIndent = options.indent ?? document.style.listIndent ?? this.indent;
        this.lineWidth = options.lineWidth;
    }
    print() {
        const { root } = this.document;
        if (root.kind === 'scalar')
            return this.loneScalar(root);
        const head = this.keepComments ? this.document.head : withoutComments(this.document.head).trimStart();
        if (isBlock(root))
            this.block(root, 0, false);
        else
            this.flow(root, flowOf(root), 0);
        const body = this.output.text();
        const startsLine = head === '' || head.endsWith('\n');
        // A block starts with a line break, which only a head that ends within a line needs.
        const top = startsLine ? head + body.replace(/^\n+/, '') : (isBlock(root) ? head.trimEnd() : head) + body;
        return top + this.tail(body.endsWith('\n'));
    }
    /** A file that is one scalar has nothing to format. */
    loneScalar(root) {
        const isAsRead = root.source?.syntax === 'yaml' && root.text !== undefined;
        return isAsRead && this.keepComments ? root.source.text : `${this.speller.fresh(root, 'inline')}\n`;
    }
    tail(endsInBlankLine) {
        const { open, document } = this;
        const tail = this.keepComments ? document.tail : withoutComments(document.tail).replace(/\n+$/, '\n');
        if (!open)
            return tail;
        // To some readers the line end after a block scalar is part of its value.
        const { start, text = '', source } = open.node;
        if (tail === '')
            return start + text.length === source?.text.length && !endsInBlankLine ? '' : '\n';
        return open.keepsBlankLines ? tail.replace(/^\n+/, '\n') : tail;
    }
    /** With `continuesLine`, the first member follows a dash that is printed already, and so are its comments. */
    block(node, column, continuesLine) {
        const members = membersOf(node);
        let startsLine = !continuesLine;
        for (const member of members) {
            if (startsLine) {
                this.above(member, column);
                this.newLine(column);
            }
            startsLine = true;
            this.open = undefined;
            if ('key' in member)
                this.entry(member, column);
            else
                this.slot('-', member, column, true);
        }
    }
    above(member, column) {
        const { notes, value } = member;
        if (notes?.gap && !this.open?.keepsBlankLines)
            this.write('\n'.repeat(notes.gap));
        if (notes?.above)
            this.comments(notes.above, column);
        // The comments of an entry that has come to share a dash's line go above the dash.
        const first = !('key' in member) && sharesLine(member) && value.kind !== 'scalar' && membersOf(value)[0];
        if (first)
            this.above(first, column);
    }
    comments(lines, column) {
        if (!this.keepComments)
            return;
        for (const { text, offset } of lines) {
            if (text === '' && this.open?.keepsBlankLines)
                continue;
            const limit = this.open ? this.open.margin - 1 : Infinity;
            this.newLine(text === '' ? 0 : Math.max(0, Math.min(limit, column + offset)));
            this.write(this.comment(text));
            if (text !== '')
                this.open = undefined;
        }
    }
    entry(entry, column) {
        const { notes } = entry;
        this.output.follow(entry);
        const key = notes?.key ? '' : this.keyText(entry, false);
        if (!(notes?.explicitKey && notes.key) && key.length <= LONGEST_IMPLICIT_KEY) {
            this.floor = column + 1;
            if (notes?.key)
                this.nodeKey(notes.key.value, column, false, true);
            this.write(key);
            this.slot(':', entry, column, false, key.length);
            return;
        }
        this.slot('?', notes?.key ?? { value: scalar(entry.key), notes: undefined }, column, true);
        if (notes?.separator === '' && entry.value.kind === 'scalar' && entry.value.text === '' && !notes.beside)
            return;
        this.open = undefined;
        this.newLine(column);
        this.slot(':', { value: entry.value, notes: { ...notes, separator: undefined } }, column, true);
    }
    /** Prints an indicator, the value after it, and the comments beside and below. */
    slot(indicator, member, owner, mayShareLine, keyWidth = 0) {
        const { value, notes } = member;
        const separator = this.separator(indicator, member);
        const marks = marksText(value);
        let column = owner;
        if (!isBlock(value))
            this.inlineValue(value, notes, separator, marks, owner, keyWidth);
        else if (mayShareLine && sharesLine(member) && (indicator === '-' || !hasCommentsAbove(value))) {
            column += separator.length;
            this.write(separator);
            this.block(value, column, true);
        }
        else {
            const level = value.kind === 'list' && !mayShareLine ? this.listIndent : this.indent;
            column += mayShareLine && (marks || notes?.beside) ? separator.length : level;
            this.write((marks ? separator + marks : separator.trimEnd()) + this.comment(notes?.beside));
            if (notes?.drop)
                this.comments(droppedComments(notes), column);
            this.block(value, column, false);
        }
        if (notes?.below)
            this.comments(notes.below, column);
    }
    separator(indicator, member) {
        const own = member.notes?.separator;
        if (!own?.endsWith(' ') || own.includes('\t') || ('source' in member && member.source?.syntax !== 'yaml'))
            return indicator === ':' ? ': ' : `${indicator} `;
        return indicator === '-' ? indicator.padEnd(Math.max(2, this.rescale(own.length))) : own;
    }
    inlineValue(value, notes, separator, marks, owner, keyWidth) {
        const drop = notes?.drop;
        const isAlias = value.marks?.alias;
        const isBlank = value.kind === 'scalar' && value.text === '';
        const margin = drop ? owner + this.indent : owner;
        const marksFirst = !drop || (drop.marksFirst && !isAlias);
        const contentFollows = !isAlias && !isBlank;
        this.floor = owner + 1;
        if (marks && marksFirst)
            this.write(separator + marks + (contentFollows && !drop ? ' ' : ''));
        else
            this.write(contentFollows && !drop ? separator : separator.trimEnd());
        if (drop) {
            this.write(this.comment(drop.beside));
            this.comments(drop.lines, margin);
            this.newLine(margin);
            if (marks && !marksFirst)
                this.write(contentFollows ? `${marks} ` : marks);
        }
        const beside = this.comment(notes?.beside);
        if (contentFollows && value.kind === 'scalar') {
            const textIndent = separator[0] === '-' && !drop ? separator.length : this.indent;
            this.scalar(value, beside, owner, margin, drop ? margin : owner + keyWidth + separator.length, textIndent);
            return;
        }
        if (contentFollows && value.kind !== 'scalar')
            this.flow(value, flowOf(value), margin);
        this.write(beside);
    }
    scalar(node, beside, owner, margin, column, textIndent) {
        const written = this.speller.written(node, 'block');
        const text = written ?? this.speller.fresh(node, 'block');
        if (!isBlockScalar(text)) {
            const { lineWidth } = this;
            const folds = lineWidth !== undefined && column + text.length > lineWidth && !text.includes('\n');
            const foldMargin = margin > owner ? margin : owner + textIndent;
            this.write((folds ? fold(text, owner, column, foldMargin, lineWidth) : this.placeLines(text, node, margin)) + beside);
            return;
        }
        const [header = ''] = text.split('\n', 1);
        const statedIndent = /\d/.exec(header)?.[0];
        const to = owner + (statedIndent ? Number(statedIndent) : textIndent);
        const body = shiftLines(text.slice(header.length), written === undefined ? FRESH_MARGIN : node.margin, to);
        this.write(header + beside + body);
        this.open = { node, margin: /\S/.test(body) ? to : owner + 1, keepsBlankLines: header.includes('+') };
    }
}
/** A collection from JSON, or a new one, is written in block style. An empty one cannot be. */
function isBlock(node) {
    if (node.kind === 'scalar' || node.marks?.alias || membersOf(node).length === 0)
        return false;
    return node.flow === undefined || node.source?.syntax !== 'yaml';
}
/** Whether a block collection starts on the line of its dash. */
function sharesLine({ value, notes }) {
    return isBlock(value) && !notes?.drop && !notes?.beside && marksText(value) === '';
}
function hasCommentsAbove(node) {
    const [first] = membersOf(node);
    if (!first || first.notes?.above)
        return first !== undefined;
    return node.kind === 'list' && first.value.kind !== 'scalar' && hasCommentsAbove(first.value);
}
/** The comments that stood before a value which has since become a block collection. */
function droppedComments({ drop }) {
    return [...(drop?.beside ? [{ text: drop.beside.trim(), offset: 0 }] : []), ...(drop?.lines ?? [])];
}
function withoutComments(text) {
    return text.replace(/(?<=^|\n)[ \t]*#.*\n|[ \t]+#.*|(?<=\n)#.*$/g, '');
}
