/** Finds a file's habit: the value that it uses most, and of equals the one that it uses first. */
export class Tally {
    counts = new Map();
    add(value) {
        this.counts.set(value, (this.counts.get(value) ?? 0) + 1);
    }
    winner() {
        return [...this.counts].sort(([, left], [, right]) => right - left)[0]?.[0];
    }
}
