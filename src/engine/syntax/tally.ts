/** Finds a file's habit: the value that it uses most, and of equals the one that it uses first. */
export class Tally<Value> {
  private readonly counts = new Map<Value, number>();

  add(value: Value): void {
    this.counts.set(value, (this.counts.get(value) ?? 0) + 1);
  }

  get isUnanimous(): boolean {
    return this.counts.size <= 1;
  }

  winner(): Value | undefined {
    return [...this.counts].sort(([, left], [, right]) => right - left)[0]?.[0];
  }
}
