// A transport problem's costs, whether they came as a matrix, a function or points. A large one is never copied whole.

/** Each cost is finite, or `Infinity` for a forbidden pair. */
export interface Costs {
  readonly rows: number;
  readonly columns: number;
  at(row: number, column: number): number;
  /** Writes a row's costs into `cells`, from `start` on. */
  fill(row: number, cells: Float64Array, start: number): void;
  /** The costs between some of the rows and some of the columns, which are numbered afresh. */
  among(rows: Int32Array, columns: Int32Array): Costs;
}

export function countTo(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let i = 0; i < count; i++) numbers[i] = i;
  return numbers;
}
