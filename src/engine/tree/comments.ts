// Finding comments, and the ones among them that are instructions to a tool.
import type { Document } from './document.js';
import type { CommentLine, Notes } from './layout.js';
import { type Item, isMergeKey, item, membersOf } from './node.js';
import { packedOf } from './packed.js';

const IGNORE = /^(?:#|\/\/|\/\*)\s*oasfmt-ignore(?![\w-])/;
const LINT_LINE = /^#\s*yamllint disable-line(?: |$)/;
const LINT_SWITCH = /^#\s*yamllint (disable|enable)(?: |$)/;

/** A `# yamllint disable` or `# yamllint enable` comment. With no rules it applies to all of them. */
export interface LintSwitch {
  readonly enables: boolean;
  readonly rules: readonly string[];
}

export function lintSwitchOf(comment: string): LintSwitch | undefined {
  const verb = LINT_SWITCH.exec(comment)?.[1];
  return verb === undefined ? undefined : { enables: verb === 'enable', rules: comment.match(/rule:\S+/g) ?? [] };
}

export function disablesLintForLine(comment: string): boolean {
  return LINT_LINE.test(comment);
}

/** Whether a comment is an instruction about the line below it, wherever it is indented. */
export function appliesToNextLine(comment: string): boolean {
  return IGNORE.test(comment) || LINT_LINE.test(comment);
}

/** Whether an entry or item stands under `# oasfmt-ignore`. */
export function isIgnored(member: Item | undefined): boolean {
  return hasIgnoreComment(member?.notes);
}

export function hasIgnoreComment(notes: Notes | undefined): boolean {
  return notes?.above?.some(({ text }) => IGNORE.test(text)) ?? false;
}

/**
 * Visits the comments of a member and of all that is written within it, from top to bottom. `line` is undefined for a
 * comment at the end of a line. What an alias or a merge key brings is left out, as it is written elsewhere.
 */
export function visitComments({ value, notes }: Item, visit: (text: string, line?: CommentLine) => void): void {
  if (notes) {
    visitLines(notes.above, visit);
    if (notes.key) visitComments(notes.key, visit);
    if (notes.drop?.beside) visit(notes.drop.beside.trim());
    visitLines(notes.drop?.lines, visit);
    if (notes.beside) visit(notes.beside.trim());
  }
  if (value.kind !== 'scalar' && !value.marks?.alias && !packedOf(value)) {
    if (value.flow?.besideOpen) visit(value.flow.besideOpen.trim());
    // Until the printer puts `<<` back among the entries, the inherited entries stand in its place.
    const merge = value.kind === 'mapping' && !value.entries.some(isMergeKey) ? value.marks?.merge : undefined;
    if (merge) visitComments(merge.entry, visit);
    for (const member of membersOf(value)) if (!(merge && member.notes?.inherited)) visitComments(member, visit);
    visitLines(value.flow?.beforeClose, visit);
  }
  visitLines(notes?.below, visit);
}

function visitLines(lines: readonly CommentLine[] | undefined, visit: (text: string, line: CommentLine) => void): void {
  if (lines) for (const line of lines) if (line.text !== '') visit(line.text, line);
}

/** Commented-out YAML is indented anew after its `#`, so those blanks are no part of what must survive. */
export function unpadded(text: string): string {
  return text.replace(/# */g, '# ');
}

export function commentsOfFile({ root, head, tail }: Document): Set<string> {
  const outer = `${head}\n${tail}`.match(/(#|\/[/*]).*\S/g) ?? [];
  return new Set([...outer.map(unpadded), ...commentsIn(item(root))]);
}

/** The comments of an entry or item, and of all that is written within it. */
export function commentsIn(member: Item): string[] {
  const found: string[] = [];
  visitComments(member, (text) => found.push(unpadded(text)));
  return found;
}
