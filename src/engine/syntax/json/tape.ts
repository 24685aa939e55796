const [KEY, START, END, FIRST, SIZE, LAYOUT_BITS, WIDTH] = [0, 1, 2, 3, 4, 5, 6];

export const NO_KEY = -1;
/** The size of a scalar. */
export const SCALAR = -1;
/** The bits of a collection's layout. Those of `space` say what follows its opening bracket: `[1]`, `[ 1 ]` or a line break. */
export const LAYOUT = { tight: 0, padded: 1, expanded: 2, space: 3, mapping: 4 } as const;

/** Values of a JSON text, each as a row of six numbers. The members of a collection are consecutive rows. */
export class Tape {
  length = 0;
  private cells: Int32Array;

  constructor(capacity: number) {
    this.cells = new Int32Array(Math.ceil(capacity) * WIDTH);
  }

  /** The number of its key. */
  key(row: number): number {
    return this.cells[row * WIDTH + KEY] ?? NO_KEY;
  }

  start(row: number): number {
    return this.cells[row * WIDTH + START] ?? 0;
  }

  end(row: number): number {
    return this.cells[row * WIDTH + END] ?? 0;
  }

  /** The row of its first member. */
  first(row: number): number {
    return this.cells[row * WIDTH + FIRST] ?? 0;
  }

  size(row: number): number {
    return this.cells[row * WIDTH + SIZE] ?? SCALAR;
  }

  layout(row: number): number {
    return this.cells[row * WIDTH + LAYOUT_BITS] ?? 0;
  }

  isMapping(row: number): boolean {
    return (this.layout(row) & LAYOUT.mapping) !== 0;
  }

  /** Adds a row like another, but whose members start at `first`. */
  addCopy(row: number, first: number): void {
    this.add(this.key(row), this.start(row), this.end(row), first, this.size(row), this.layout(row));
  }

  add(key: number, start: number, end: number, first: number, size: number, layout: number): void {
    const at = this.length * WIDTH;
    const cells = this.extend(1);
    cells[at + KEY] = key;
    cells[at + START] = start;
    cells[at + END] = end;
    cells[at + FIRST] = first;
    cells[at + SIZE] = size;
    cells[at + LAYOUT_BITS] = layout;
  }

  /** Moves the rows from `first` on to the end of another tape. */
  moveTo(other: Tape, first: number): void {
    const { cells } = this;
    let to = other.length * WIDTH;
    const target = other.extend(this.length - first);
    for (let from = first * WIDTH; from < this.length * WIDTH; from++) target[to++] = cells[from] ?? 0;
    this.length = first;
  }

  private extend(rows: number): Int32Array {
    this.length += rows;
    if (this.length * WIDTH > this.cells.length) {
      const larger = new Int32Array(2 * this.length * WIDTH);
      larger.set(this.cells);
      this.cells = larger;
    }
    return this.cells;
  }
}
