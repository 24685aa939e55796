import type { Characters } from '../characters.js';

/** Gives each key of a text a number. A key that has been seen before is mostly known again without cutting it out. */
export class KeyTable {
  /** By number. */
  readonly keys: string[] = [];
  private readonly characters: Characters;
  private readonly numbers = new Map<string, number>();
  /** For each slot, the number, start and length of the latest key that had it. */
  private readonly recent: Int32Array;

  constructor(characters: Characters) {
    this.characters = characters;
    this.recent = new Int32Array(3 * characters.slots).fill(-1);
  }

  numberOf(start: number, end: number): number {
    const { characters, recent } = this;
    const slot = 3 * characters.slotOf(start, end);
    const length = end - start;
    if (recent[slot + 2] !== length || !characters.isSameAscii(start, recent[slot + 1] ?? 0, length)) {
      recent[slot] = this.lookUp(characters.text.slice(start, end));
      recent[slot + 1] = start;
      recent[slot + 2] = length;
    }
    return recent[slot] ?? 0;
  }

  private lookUp(key: string): number {
    const number = this.numbers.get(key) ?? this.keys.push(key) - 1;
    this.numbers.set(key, number);
    return number;
  }
}
