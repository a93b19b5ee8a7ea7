import { Pace, type Task } from "@millrace/solver-kit";

/** The position of the lowest bit that is set. */
export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

/** Sets the bits of the costs below `limit`, from the word at `start` on, and counts them. */
function markRow(costs: Float64Array, columns: number, limit: number, bits: Int32Array, start: number): number {
  let count = 0;
  for (let first = 0; first < columns; first += 32) {
    let word = 0;
    for (let column = first, end = Math.min(first + 32, columns); column < end; column++) {
      const bit = Number(costs[column] < limit);
      word |= bit << column;
      count += bit;
    }
    bits[start + (first >> 5)] = word;
  }
  return count;
}

/** Which pairs of a matrix are allowed, at one bit each. */
export class Pattern {
  readonly rows: number;
  readonly columns: number;
  /** The length of a row in `bits`. */
  readonly words: number;
  readonly bits: Int32Array;
  /** By row: how many columns it is allowed. */
  readonly degree: Int32Array;

  private constructor(rows: number, columns: number) {
    this.rows = rows;
    this.columns = columns;
    this.words = Math.ceil(columns / 32);
    this.bits = new Int32Array(rows * this.words);
    this.degree = new Int32Array(rows);
  }

  /** Allows the pairs that cost less than `limit`. */
  static *below(limit: number, rows: number, columns: number, costsOf: (row: number) => Float64Array): Task<Pattern> {
    const pattern = new Pattern(rows, columns);
    const pace = new Pace();
    for (let row = 0; row < rows; row++) {
      pattern.degree[row] = markRow(costsOf(row), columns, limit, pattern.bits, row * pattern.words);
      if (pace.due(columns)) yield;
    }
    return pattern;
  }

  /** The row's first allowed column from `from` on, or −1. */
  next(row: number, from: number): number {
    for (let word = from >> 5, mask = -1 << from; word < this.words; word++, mask = -1) {
      const allowed = this.bits[row * this.words + word] & mask;
      if (allowed !== 0) return 32 * word + lowestBit(allowed);
    }
    return -1;
  }

  *transposed(): Task<Pattern> {
    const turned = new Pattern(this.columns, this.rows);
    const pace = new Pace();
    for (let row = 0; row < this.rows; row++) {
      for (let column = this.next(row, 0); column >= 0; column = this.next(row, column + 1)) {
        turned.bits[column * turned.words + (row >> 5)] |= 1 << row;
        turned.degree[column]++;
      }
      if (pace.due(this.columns)) yield;
    }
    return turned;
  }
}
