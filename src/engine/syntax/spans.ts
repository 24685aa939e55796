// Where entries and items lie in the text that they were read from. A node records only its start, so the rest is
// worked out here, for the few callers that cut a text into pieces.
import type { Document } from '../tree/document.js';
import type { CommentLine } from '../tree/layout.js';
import { type Collection, type Entry, type Item, membersOf, type Node } from '../tree/node.js';
import { entryOf } from '../tree/query.js';
import { skip } from './characters.js';

/** Offsets into the source, in rising order. In block style each is the start of a line. */
export interface Span<Member extends Item = Item> {
  readonly member: Member;
  /** Where the blank space before it starts. */
  readonly gap: number;
  /** Where the comments above it start. */
  readonly above: number;
  readonly start: number;
  /** The end of its value. */
  readonly end: number;
  /** Between brackets, the comma after it. */
  readonly comma?: number;
  /** The end of the comments after it. The next member's gap starts here. */
  readonly below: number;
}

type MemberOf<Parent extends Collection> = Parent extends { kind: 'mapping' } ? Entry : Item;

/** The span of a document's root, as if it were a member. `printed` is as for `spansIn`. */
export function rootSpan(document: Document, printed: Document = document): Span {
  const { root } = document;
  const text = root.source?.text ?? '';
  const tailLines = printed.tail.split('\n').slice(1);
  const end = skipBack(text, text.length, tailLines.filter((line) => line.trim() !== '').length);
  return { member: { value: root, notes: undefined }, gap: 0, above: 0, start: 0, end, below: end };
}

/**
 * The spans of the members that are written out in `collection`, which is the value of `parent`.
 * If the text was printed from a tree, `printed` is the parent in that tree. It then decides who owns each comment,
 * since a comment that has moved may be read as its new neighbour's.
 */
export function spansIn<Parent extends Collection>(
  collection: Parent,
  parent: Span,
  printed?: Item,
): Span<MemberOf<Parent>>[];
export function spansIn(collection: Collection, parent: Span, printed: Item = parent.member): Span[] {
  const text = collection.source?.text ?? '';
  if (collection.flow) return flowSpans(collection, text, printed);
  const spans: Span[] = [];
  let next = skipBack(text, parent.below, commentCount(printed.notes?.below));
  for (const member of writtenMembers(collection).toReversed()) {
    const owner = asPrinted(member, printed);
    const start = lineStart(text, startOf(member));
    const above = skipBack(text, start, commentCount(owner.notes?.above));
    const valueEnd = endOfLastScalar(member.value, text);
    const below = Math.max(valueEnd, skipBackWhile(text, next, /^\s*$/));
    const end = Math.max(valueEnd, skipBackWhile(text, below, /^\s*(#|$)/));
    spans.push({ member, gap: above, above, start, end, below });
    next = above;
  }
  return spans.reverse().map((span, index) => ({
    ...span,
    gap: spans[index - 1]?.below ?? skipBackWhile(text, span.above, /^\s*$/),
  }));
}

/** The last scalar that is written within a block node, if the node ends with one. */
export function lastScalar(node: Node): Node | undefined {
  if (node.marks?.alias) return undefined;
  if (node.kind === 'scalar') return node;
  const last = node.flow ? undefined : writtenMembers(node).at(-1);
  return last && lastScalar(last.value);
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** The members as the text has them: with a merge key, and without the entries that it brings. */
function writtenMembers(collection: Collection): readonly (Item | Entry)[] {
  const merge = collection.marks?.merge;
  if (!merge) return membersOf(collection);
  return membersOf(collection)
    .filter(({ notes }) => !notes?.inherited)
    .toSpliced(merge.index, 0, merge.entry);
}

function asPrinted(member: Item | Entry, parent: Item): Item {
  return ('key' in member && entryOf(parent.value, member.key)) || member;
}

function startOf(member: Item | Entry): number {
  return 'key' in member ? member.start : member.value.start;
}

function commentCount(lines: readonly CommentLine[] = []): number {
  return lines.filter(({ text }) => text !== '').length;
}

/** Goes up from the start of a line, until it has passed `count` lines that are not blank. */
function skipBack(text: string, from: number, count: number): number {
  let at = from;
  for (let left = count; left > 0 && at > 0; left--) at = lineStart(text, skipBackWhile(text, at, /^\s*$/) - 1);
  return at;
}

function skipBackWhile(text: string, from: number, line: RegExp): number {
  let at = from;
  while (at > 0 && line.test(text.slice(lineStart(text, at - 1), at))) at = lineStart(text, at - 1);
  return at;
}

/** The last lines of a text can look blank, or like comments, and still be part of it. */
function endOfLastScalar(node: Node, text: string): number {
  const last = lastScalar(node);
  if (last?.kind !== 'scalar' || !last.text) return 0;
  let at = last.start;
  for (let lines = last.text.split('\n').length; lines > 0; lines--) at = text.indexOf('\n', at) + 1 || text.length;
  return at;
}

const TRIVIA = /(?:\s+|#.*|\/\/.*|\/\*[\s\S]*?\*\/)*/y;
const SPACE = /\s*/y;

function flowSpans(collection: Collection, text: string, printed: Item): Span[] {
  const pastComment = (comment: string | undefined, from: number): number =>
    comment ? text.indexOf(comment.trim(), from) + comment.trim().length : from;
  let gap = pastComment(collection.flow?.besideOpen, collection.start + 1);
  return writtenMembers(collection).map((member) => {
    const end = endInFlow(member.value, text);
    const afterValue = skip(TRIVIA, text, end);
    const comma = text[afterValue] === ',' ? afterValue : undefined;
    const { notes } = asPrinted(member, printed);
    const comments = [notes?.beside, ...(notes?.below ?? []).map((line) => line.text)];
    const pastComments = comments.reduce((at: number, comment) => pastComment(comment, at), end);
    const below = Math.max(pastComments, comma === undefined ? end : comma + 1);
    const span = { member, gap, above: skip(SPACE, text, gap), start: startOf(member), end, comma, below };
    gap = below;
    return span;
  });
}

function endInFlow(node: Node, text: string): number {
  if (node.marks?.alias) return node.start + `*${node.marks.anchor?.name}`.length;
  if (node.kind === 'scalar') return node.start + (node.text?.length ?? 0);
  const last = writtenMembers(node).at(-1);
  const inside = last ? endInFlow(last.value, text) : node.start + 1;
  if (node.flow?.bare) return inside;
  const next = skip(TRIVIA, text, inside);
  return (text[next] === ',' ? skip(TRIVIA, text, next + 1) : next) + 1;
}
