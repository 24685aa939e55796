import { nodeAt } from '../../openapi/references.js';
import { withEntries, withItems } from '../../tree/edit.js';
import { hasComments } from '../../tree/layout.js';
import { entryOf } from '../../tree/query.js';
/** The comments that belong to a part but stand outside its node: around its file, or at its key. */
export function commentsAround(description, { file, pointer }) {
    const key = pointer.at(-1);
    if (key !== undefined)
        return commentsOf(entryOf(nodeAt(description, { file, pointer: pointer.slice(0, -1) }), key));
    const document = description.files.get(file)?.document;
    return document?.syntax === 'yaml' ? commentLines(`${document.head}\n${document.tail}`.split('\n')) : [];
}
export function commentsOf(member) {
    const { above = [], beside = '', below = [] } = member?.notes ?? {};
    return commentLines([...above.map(({ text }) => text), beside, ...below.map(({ text }) => text)]);
}
export function withCommentsAbove(member, comments) {
    if (comments.length === 0)
        return member;
    return { ...member, notes: { ...member.notes, above: [...comments, ...(member.notes?.above ?? [])] } };
}
/** Puts comments above the first member of a collection, which takes block style to make room for them. */
export function withLeadingComments(node, comments) {
    if (node.kind === 'scalar' || comments.length === 0)
        return node;
    const lead = (members) => members.map((member, index) => (index === 0 ? withCommentsAbove(member, comments) : member));
    const led = node.kind === 'list' ? withItems(node, lead(node.items)) : withEntries(node, lead(node.entries));
    return hasComments(led.flow) ? led : { ...led, flow: undefined };
}
function commentLines(lines) {
    return lines.map((line) => ({ text: line.trim(), offset: 0 })).filter(({ text }) => text.startsWith('#'));
}
