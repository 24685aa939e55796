import { diffArrays } from 'diff';

/** Old lines that new lines take the place of. Counted from 0, and each end is left out. */
export interface Edit {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** The same line on both sides. */
type Match = readonly [oldIndex: number, newIndex: number];

// Together these bound the work on each line. Past them a piece is replaced whole: a longer diff, but a right one.
const MAX_CUTS = 12;
const MAX_EDITS_IN_PIECE = 64;

/** Each line keeps its line end. */
export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/**
 * What turns the old lines into the new, in order. An exact diff takes minutes on a large file, so the texts are
 * first cut at rare lines that both sides share, and only the small pieces between them are compared exactly.
 */
export function lineEdits(oldLines: readonly string[], newLines: readonly string[]): Edit[] {
  const edits: Edit[] = [];
  const compare = (whole: Edit, cuts: number): void => {
    const piece = trimmed(whole, oldLines, newLines);
    const before = oldLines.slice(piece.oldStart, piece.oldEnd);
    const after = newLines.slice(piece.newStart, piece.newEnd);
    if (before.length === 0 && after.length === 0) return;
    if (before.length === 0 || after.length === 0) return void edits.push(piece);
    const isSmall = before.length + after.length <= MAX_EDITS_IN_PIECE;
    const anchors = isSmall || cuts === MAX_CUTS ? [] : longestInOrder(rarestMatches(before, after));
    if (anchors.length > 0) for (const gap of between(anchors, piece)) compare(gap, cuts + 1);
    else edits.push(...between(exactMatches(before, after), piece));
  };
  compare({ oldStart: 0, oldEnd: oldLines.length, newStart: 0, newEnd: newLines.length }, 0);
  return edits;
}

/** One edit that does the work of several in a row. */
export function spanOf(edits: readonly Edit[]): Edit {
  const { oldStart = 0, newStart = 0 } = edits[0] ?? {};
  const { oldEnd = 0, newEnd = 0 } = edits.at(-1) ?? {};
  return { oldStart, oldEnd, newStart, newEnd };
}

function trimmed(piece: Edit, oldLines: readonly string[], newLines: readonly string[]): Edit {
  let { oldStart, oldEnd, newStart, newEnd } = piece;
  const bothHaveLines = (): boolean => oldStart < oldEnd && newStart < newEnd;
  for (; bothHaveLines() && oldLines[oldStart] === newLines[newStart]; oldStart++) newStart++;
  for (; bothHaveLines() && oldLines[oldEnd - 1] === newLines[newEnd - 1]; oldEnd--) newEnd--;
  return { oldStart, oldEnd, newStart, newEnd };
}

/** The parts of a piece that its matches leave over. */
function between(matches: readonly Match[], piece: Edit): Edit[] {
  const gaps: Edit[] = [];
  let { oldStart, newStart } = piece;
  const closeAt = (oldEnd: number, newEnd: number): void => {
    if (oldStart < oldEnd || newStart < newEnd) gaps.push({ oldStart, oldEnd, newStart, newEnd });
    oldStart = oldEnd + 1;
    newStart = newEnd + 1;
  };
  for (const [oldIndex, newIndex] of matches) closeAt(piece.oldStart + oldIndex, piece.newStart + newIndex);
  closeAt(piece.oldEnd, piece.newEnd);
  return gaps;
}

function exactMatches(before: string[], after: string[]): Match[] {
  const matches: Match[] = [];
  let [oldIndex, newIndex] = [0, 0];
  for (const { added, removed, count } of diffArrays(before, after, { maxEditLength: MAX_EDITS_IN_PIECE }) ?? []) {
    if (added) newIndex += count;
    else if (removed) oldIndex += count;
    else for (let left = count; left > 0; left--) matches.push([oldIndex++, newIndex++]);
  }
  return matches;
}

/** Pairs up the rarest of the lines that are as frequent on one side as on the other, in the order of `after`. */
function rarestMatches(before: readonly string[], after: readonly string[]): Match[] {
  const tallies = new Map<string, { oldIndexes: number[]; newCount: number; paired: number }>();
  before.forEach((line, index) => {
    const tally = tallies.get(line);
    if (tally) tally.oldIndexes.push(index);
    else tallies.set(line, { oldIndexes: [index], newCount: 0, paired: 0 });
  });
  const talliesAfter = after.map((line) => tallies.get(line));
  for (const tally of talliesAfter) if (tally) tally.newCount++;
  let rarest = Number.POSITIVE_INFINITY;
  for (const { oldIndexes, newCount } of tallies.values()) {
    if (oldIndexes.length === newCount) rarest = Math.min(rarest, newCount);
  }
  const matches: Match[] = [];
  talliesAfter.forEach((tally, newIndex) => {
    if (tally?.newCount !== rarest || tally.oldIndexes.length !== rarest) return;
    matches.push([tally.oldIndexes[tally.paired++] ?? 0, newIndex]);
  });
  return matches;
}

interface Chain {
  readonly last: Match;
  readonly rest: Chain | undefined;
}

/** The most matches that do not cross: a longest increasing subsequence, by patience sorting. */
function longestInOrder(matches: readonly Match[]): Match[] {
  const bestByLength: Chain[] = [];
  for (const match of matches) {
    let [low, high] = [0, bestByLength.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((bestByLength[middle]?.last[0] ?? 0) < match[0]) low = middle + 1;
      else high = middle;
    }
    bestByLength[low] = { last: match, rest: bestByLength[low - 1] };
  }
  const longest: Match[] = [];
  for (let chain = bestByLength.at(-1); chain; chain = chain.rest) longest.push(chain.last);
  return longest.reverse();
}
