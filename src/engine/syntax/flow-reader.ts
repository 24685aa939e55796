import { fail } from '../diagnostics/diagnostic.js';
import { hasIgnoreComment } from '../tree/comments.js';
import { type Flow, hasComments, type Notes, type Verbatim } from '../tree/layout.js';
import type { Item } from '../tree/node.js';
import { COLON, COMMA, END, SPACE, startsToken } from './characters.js';
import { RepeatedKeys } from './repeated-keys.js';
import { Scanner } from './scanner.js';

const USUAL_SPACES: readonly string[] = [];
const TIGHT_COLON: Notes = { separator: ':' };

/** What JSON and YAML share: collections in brackets. */
export abstract class FlowReader extends Scanner {
  /** The column of the key or dash whose value is being read. */
  protected owner = -1;
  /** Whether that value is invalid as it stands, and is only read because libyaml reads it. */
  protected isRepaired = false;
  /** Whether the scanner is within an entry or item under `# oasfmt-ignore`. */
  protected isIgnoring = false;
  private lastFlow: Flow | undefined;
  protected readonly repeatedKeys = new RepeatedKeys(this.source);

  /** Reports a token that cannot stand here. */
  protected abstract unexpected(wanted: string): never;

  protected failHere(message: string, start = this.at): never {
    return fail(message, { source: this.source, start });
  }

  /**
   * Reads from an opening bracket to its closing one, adding to `members`.
   * `margin` is the indentation of the line that the bracket is on.
   */
  protected readFlow<Member extends Item>(
    members: Member[],
    margin: number,
    readMember: (margin: number) => Member,
  ): Flow {
    const { codes, at: start, isIgnoring } = this;
    // In ASCII each closing bracket comes two after its opening one.
    const closer = (codes[this.at++] ?? END) + 2;
    const open = this.readSpace();
    const besideOpen = this.takeBeside();
    const usual = open === '\n' ? open : ' ';
    let between: string[] | undefined;
    let space = open;
    let memberMargin = margin;
    let innerOffset = 0;
    let trailingComma = false;
    while (codes[this.at] !== closer) {
      if (members.length > 0 && (between || space !== usual)) {
        between ??= members.length > 1 ? [usual] : [];
        recordSpace(between, members.length - 1, space);
      }
      if (space === '\n') {
        memberMargin = this.column;
        innerOffset ||= memberMargin - margin;
        if (memberMargin !== margin + innerOffset || memberMargin === margin) this.irregularities++;
      }
      const above = this.takeAbove();
      if (above && hasIgnoreComment(above)) this.isIgnoring = true;
      const member = readMember(memberMargin);
      this.isIgnoring = isIgnoring;
      space = this.readSpace();
      trailingComma = codes[this.at] === COMMA;
      if (trailingComma) {
        if (space !== '') this.irregularities++;
        this.at++;
        const afterComma = this.readSpace();
        if (space !== '\n') space = afterComma;
      } else if (codes[this.at] !== closer) this.unexpected(`"," or "${String.fromCharCode(closer)}"`);
      const beside = this.takeBeside();
      const hasSibling = codes[this.at] !== closer;
      const below = hasSibling && this.lines.length > 0 ? this.takeClosing(0, 'sibling') : undefined;
      members.push(
        above || beside || below ? { ...member, notes: { ...member.notes, ...above, beside, below } } : member,
      );
    }
    const closeOffset = space === '\n' ? this.column - margin : 0;
    // What is repaired is written as valid YAML throughout, so its closing brackets do not stay level with the key.
    const closesAtOwner = space === '\n' && this.column <= this.owner && !this.isRepaired;
    const lastLines = this.takeLines(0);
    const beforeClose = lastLines?.some(({ text }) => text !== '') ? lastLines : undefined;
    this.at++;
    const flow: Flow = {
      open: members.length > 0 ? open : '',
      between: between ?? USUAL_SPACES,
      close: space,
      innerOffset,
      closeOffset,
      closesAtOwner,
      wasRepaired: this.isRepaired,
      trailingComma,
      besideOpen,
      beforeClose,
    };
    if (isIgnoring) return { ...flow, verbatim: this.verbatim(members, start, margin) };
    // Most collections are laid out like the one before, and a large file is lighter if they share the record.
    if (!this.lastFlow || !sameFlow(flow, this.lastFlow)) this.lastFlow = flow;
    return this.lastFlow;
  }

  /** Undefined for a text that could not be moved sideways as a whole. */
  private verbatim(members: readonly Item[], start: number, margin: number): Verbatim | undefined {
    const [first = '', ...later] = this.text.slice(start, this.at).split('\n');
    const opensComment = (line: string): boolean => line.lastIndexOf('/*') > line.lastIndexOf('*/');
    const isLeftOfMargin = (line: string): boolean => /\S/.test(line.slice(0, margin));
    if (this.isRepaired || later.some(isLeftOfMargin) || [first, ...later].slice(0, -1).some(opensComment))
      return undefined;
    const text = [first, ...later.map((line) => line.slice(margin))].join('\n');
    return { members: members.slice(), text, offset: margin - this.owner };
  }

  /** Reads from the end of a key to the start of its value. Notes of `separator: ''` say that there is no colon. */
  protected readColon(): Notes | undefined {
    const { text, codes, at: keyEnd } = this;
    if (codes[keyEnd] === COLON && codes[keyEnd + 1] === SPACE && startsToken(codes[keyEnd + 2])) {
      this.at += 2;
      return undefined;
    }
    this.skipSpace();
    if (codes[this.at] !== COLON) return { separator: '' };
    this.at++;
    const after = this.readSpace();
    if (after === '\n') return { drop: { lines: [] } };
    if (this.at - keyEnd === 2 && after === ' ') return undefined;
    const separator = text.slice(keyEnd, this.at);
    if (separator === ':') return TIGHT_COLON;
    return separator.trim() === ':' && !separator.includes('\n') ? { separator } : undefined;
  }
}

/** What `readFlow` gives for an evenly spaced collection with `space` inside each of its brackets. */
export function plainFlow(space: string, innerOffset: number): Flow {
  return {
    open: space,
    between: USUAL_SPACES,
    close: space,
    innerOffset,
    closeOffset: 0,
    closesAtOwner: false,
    wasRepaired: false,
    trailingComma: false,
    besideOpen: undefined,
    beforeClose: undefined,
  };
}

/** Leaves out the repeats at the end, so that an evenly spaced collection records one space. */
function recordSpace(between: string[], index: number, space: string): void {
  const last = between[between.length - 1];
  if (space === last) return;
  while (last !== undefined && between.length < index) between.push(last);
  between.push(space);
}

function sameFlow(left: Flow, right: Flow): boolean {
  const sameSpaces = left.open === right.open && left.between === right.between && left.close === right.close;
  const sameOffsets = left.innerOffset === right.innerOffset && left.closeOffset === right.closeOffset;
  const sameEnd = left.closesAtOwner === right.closesAtOwner && left.trailingComma === right.trailingComma;
  return (
    sameSpaces &&
    sameOffsets &&
    sameEnd &&
    left.wasRepaired === right.wasRepaired &&
    !hasComments(left) &&
    !hasComments(right)
  );
}

/** An array that was filled by `push` has room for 17 or more. A copy has room for what it holds. */
export function fitted<Member>(members: readonly Member[]): readonly Member[] {
  return members.slice();
}
