import { type Recase, recaser } from './casings.js';
import type { CasingSet, CasingTarget } from './options.js';

/** Gives the casing of a target, or undefined if the config leaves that target alone. */
export type Casings = (target: CasingTarget) => Recase | undefined;

export function casingsOf(set: CasingSet, inPlace: boolean): Casings {
  const made = new Map<CasingTarget, Recase>();
  return (target) => {
    const name = set[target];
    if (name !== undefined && !made.has(target)) made.set(target, recaser(name, set[`${target}KeepChars`], inPlace));
    return made.get(target);
  };
}

/** By a parameter's `in`, how the names of its targets end. */
export const PARAMETER_PLACES: ReadonlyMap<string | undefined, 'Query' | 'Header' | 'Path' | 'Cookie'> = new Map([
  ['query', 'Query'],
  ['header', 'Header'],
  ['path', 'Path'],
  ['cookie', 'Cookie'],
] as const);
