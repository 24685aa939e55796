import { expect } from 'vitest';
import { invalidity } from './examples.js';

interface Difference {
  /** The keys that lead to it, joined by spaces. */
  at: string;
  ours: unknown;
  theirs: unknown;
}

const isCollection = (value) => typeof value === 'object' && value !== null;

function differencesBetween(ours, theirs, at = ''): Difference[] {
  if (!isCollection(ours) || !isCollection(theirs) || Array.isArray(ours) !== Array.isArray(theirs)) {
    return ours === theirs ? [] : [{ at: at.trim(), ours, theirs }];
  }
  const keys = new Set([...Object.keys(ours), ...Object.keys(theirs)]);
  return [...keys].flatMap((key) => differencesBetween(ours[key], theirs[key], `${at} ${key}`));
}

/** The places where two results differ, less those that one of the named corrections accounts for. */
export function unexplained(ours, theirs, corrections: Record<string, (difference: Difference) => boolean>) {
  return differencesBetween(ours, theirs).filter((each) => !Object.values(corrections).some((covers) => covers(each)));
}

/** The independent validator must accept a result if it accepted the JSON text that went in. */
export async function expectStillValid(input: string, result: unknown) {
  const complaints = await invalidity(result);
  if (complaints && !(await invalidity(JSON.parse(input)))) expect(complaints).toBeUndefined();
}
