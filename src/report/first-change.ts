/** The first line of `before`, from 1, that formatting changes. Text added at the end counts to the last line. */
export function firstChangedLine(before: string | undefined, after: string): number {
  if (before === undefined) return 1;
  let line = 1;
  for (let at = 0; at < before.length - 1 && before[at] === after[at]; at++) {
    if (before[at] === '\n') line++;
  }
  return line;
}
