import { quoteOf } from '../../tree/layout.js';
import { FlowPrinter } from '../flow-printer.js';
import { leastIndentation, shiftLines } from './lines.js';
import { Speller } from './spell.js';
const ON_ONE_LINE = { open: '', between: [' '], close: '', innerOffset: 0, closeOffset: 0 };
/** Prints aliases, keys, flow scalars and flow collections. */
export class InlinePrinter extends FlowPrinter {
    indent;
    speller;
    formerIndent;
    /** The least column for a later line of the value at hand: one right of its owner. */
    floor = 0;
    constructor(style, options) {
        super(' ', !options.dropComments);
        this.indent = options.indent ?? style.indent ?? 2;
        this.formerIndent = style.indent;
        this.speller = new Speller(options, style.quote);
    }
    /** An offset of one level follows a new indent. Any other is an alignment of the author's, and stays. */
    rescale(offset) {
        return offset === this.formerIndent ? this.indent : offset;
    }
    translate(comment) {
        if (comment.trimStart().startsWith('#'))
            return comment;
        return comment
            .replace(/\/[/*]/, '#')
            .replace(/\*\/$/, '')
            .replaceAll('\n', ' ')
            .trimEnd();
    }
    keyText({ key, keyText, source, notes }, inFlow) {
        const own = keyText !== undefined && source?.syntax === 'yaml' ? this.speller.restyle(keyText, key, inFlow) : undefined;
        return own ?? this.speller.string(key, inFlow || key.includes('\n') ? 'inline' : 'block', notes?.keyQuote);
    }
    /** Prints a key that has a node of its own. A colon must not touch an alias, anchor or tag. */
    nodeKey(node, margin, inFlow, colonFollows) {
        const marks = marksText(node);
        const hasContent = !isBlank(node) && !node.marks?.alias;
        this.write(marks && (hasContent || colonFollows) ? `${marks} ` : marks);
        if (!hasContent)
            return;
        if (node.kind !== 'scalar')
            this.flow(node, flowOf(node), margin);
        else
            this.write(this.flowScalar(node, margin, inFlow));
    }
    flowKey(entry, margin) {
        const { notes, value } = entry;
        if (notes?.explicitKey)
            this.write('? ');
        const key = notes?.key ? '' : this.keyText(entry, true);
        const separator = entry.source?.syntax === 'yaml' ? notes?.separator : undefined;
        const hasValue = !isBlank(value) || marksText(value) !== '';
        const hasColon = hasValue || separator !== '';
        if (notes?.key)
            this.nodeKey(notes.key.value, margin, true, hasColon);
        this.write(key);
        if (!hasValue)
            this.write(hasColon ? ':' : '');
        else if (notes?.drop) {
            this.write(':');
            this.newLine(margin + this.indent);
            return margin + this.indent;
        }
        else
            this.write(separator && (quoteOf(key) || !separator.endsWith(':')) ? separator : ': ');
        return margin;
    }
    flowValue(node, margin, _parent, isItem) {
        const marks = marksText(node);
        this.write(marks);
        if (node.marks?.alias)
            return;
        if (isBlank(node)) {
            if (isItem && !marks)
                this.write('null');
            return;
        }
        if (marks)
            this.write(' ');
        if (node.kind === 'scalar') {
            this.write(this.flowScalar(node, margin, true));
            return;
        }
        const [pair, ...more] = node.kind === 'mapping' && node.flow?.bare && isItem && !marks ? node.entries : [];
        if (pair && more.length === 0)
            this.flowValue(pair.value, this.flowKey(pair, margin), ON_ONE_LINE, false);
        else
            this.flow(node, flowOf(node), margin);
    }
    /** Some readers take a comma that touches a colon or a tag for part of it. */
    comma(after) {
        const endsInColon = 'key' in after && after.notes?.separator !== '';
        this.write(isBlank(after.value) && (endsInColon || marksText(after.value)) ? ' ,' : ',');
    }
    innerMargin({ innerOffset }, margin) {
        return Math.max(this.floor, margin + (innerOffset > 0 ? this.rescale(innerOffset) : this.indent));
    }
    closeMargin(flow, margin) {
        if (flow.close !== '\n')
            return this.innerMargin(flow, margin);
        if (flow.closesAtOwner)
            return Math.max(0, this.floor - 1);
        return Math.max(this.floor, margin + this.rescale(flow.closeOffset));
    }
    /** The text of a plain or quoted scalar, with any later lines indented from `margin`. */
    placeLines(text, node, margin) {
        if (!text.includes('\n'))
            return text;
        const from = leastIndentation(text);
        return shiftLines(text, from, Math.max(this.floor, margin + this.rescale(from - node.margin)));
    }
    flowScalar(node, margin, inFlow) {
        const written = this.speller.written(node, inFlow ? 'inline' : 'block');
        return written === undefined ? this.speller.fresh(node, 'inline') : this.placeLines(written, node, margin);
    }
}
/** An alias, or the anchor and tag that go before a node. */
export function marksText({ marks }) {
    if (!marks)
        return '';
    if (marks.alias)
        return `*${marks.anchor?.name}`;
    const parts = [marks.anchor?.name && `&${marks.anchor.name}`, marks.tag].filter(Boolean);
    return (marks.tagFirst ? parts.reverse() : parts).join(' ');
}
export function flowOf(node) {
    return (node.source?.syntax === 'yaml' && node.flow) || ON_ONE_LINE;
}
/** A value that is written as nothing at all. */
function isBlank(node) {
    return node.kind === 'scalar' && node.text === '' && !node.marks?.alias;
}
