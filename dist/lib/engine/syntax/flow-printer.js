import { Output } from './output.js';
/** What JSON and YAML share: the text so far, and collections in brackets. */
export class FlowPrinter {
    output = new Output();
    breaks = [];
    indentCharacter;
    keepComments;
    constructor(indentCharacter, keepComments) {
        this.indentCharacter = indentCharacter;
        this.keepComments = keepComments;
    }
    write(piece) {
        if (piece !== '')
            this.output.write(piece);
    }
    comment(text) {
        return text && this.keepComments ? this.translate(text) : '';
    }
    newLine(column) {
        this.breaks[column] ??= `\n${this.indentCharacter.repeat(column)}`;
        this.write(this.breaks[column]);
    }
    /** `margin` is the indentation of the line that the opening bracket is on. */
    flow(node, flow, margin) {
        const members = node.kind === 'mapping' ? node.entries : node.items;
        const inner = this.innerMargin(flow, margin);
        this.write(node.kind === 'mapping' ? '{' : '[');
        let mustBreak = this.besideInFlow(flow.besideOpen);
        let memberMargin = margin;
        let index = 0;
        for (const member of members) {
            const space = index === 0 ? flow.open : spaceAfterComma(flow, index - 1);
            const notes = flow.ignoresNotes ? undefined : member.notes;
            if (notes && this.aboveInFlow(notes, inner))
                mustBreak = true;
            if (mustBreak || space === '\n') {
                memberMargin = inner;
                this.newLine(inner);
            }
            else
                this.write(space);
            if ('key' in member)
                this.flowValue(member.value, this.flowKey(member, memberMargin), flow, false);
            else
                this.flowValue(member.value, memberMargin, flow, true);
            if (++index < members.length || flow.trailingComma)
                this.comma(member);
            mustBreak = this.besideInFlow(notes?.beside);
            if (notes?.below && this.linesInFlow(notes.below, inner))
                mustBreak = true;
        }
        if (flow.beforeClose && this.linesInFlow(flow.beforeClose, inner))
            mustBreak = true;
        const wasEmptied = members.length === 0 && flow.open !== '';
        if (mustBreak || (flow.close === '\n' && !wasEmptied))
            this.newLine(this.closeMargin(flow, margin));
        else if (!wasEmptied)
            this.write(flow.close);
        this.write(node.kind === 'mapping' ? '}' : ']');
    }
    comma(_after) {
        this.write(',');
    }
    /** These three return whether what follows must start a new line. */
    besideInFlow(text) {
        const comment = this.comment(text);
        this.write(comment);
        return comment !== '' && !comment.trimStart().startsWith('/*');
    }
    aboveInFlow({ gap = 0, above = [], drop }, column) {
        this.write('\n'.repeat(gap));
        const dropped = drop?.beside === undefined ? [] : [{ text: drop.beside.trim(), offset: 0 }];
        return this.linesInFlow([...above, ...dropped, ...(drop?.lines ?? [])], column) || gap > 0;
    }
    linesInFlow(lines, column) {
        const comments = lines.map(({ text }) => this.comment(text));
        if (!comments.some(Boolean))
            return false;
        for (const comment of comments) {
            this.newLine(comment === '' ? 0 : column);
            this.write(comment);
        }
        return true;
    }
}
function spaceAfterComma({ between, open }, index) {
    return between[Math.min(index, between.length - 1)] ?? (open === '\n' ? open : ' ');
}
