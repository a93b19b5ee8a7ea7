// The costs, the columns' prices and the matching. Numbers are integers held in doubles, two to a SIMD vector, and a
// forbidden pair is Infinity.

import {
  greater,
  greatestLane,
  LANES,
  lesser,
  read,
  rounded,
  splat,
  times,
  unlessInfinite,
  write,
} from "millrace-doubles";
import { resetHeap, Vec } from "millrace-kernel";

export const NONE: i32 = -1;
/** Rows are padded with forbidden cells to a multiple of this. */
export const BLOCK: i32 = 16;
/** Sums of a few numbers up to this size are exact, halves included. */
export const LIMIT: f64 = <f64>((<i64>1) << 49);

const EXPONENTS: i32 = 2048;

export let rowCount: i32 = 0;
/** At least `rowCount`. */
export let columnCount: i32 = 0;
export let width: i32 = 0;
export let cost: Vec<f64> = Vec.unset<f64>();
/** A matched row has no column whose cost less its price is below that of its own. */
export let price: Vec<f64> = Vec.unset<f64>();
export let columnOf: Vec<i32> = Vec.unset<i32>();
export let rowOf: Vec<i32> = Vec.unset<i32>();
/** The least cost in each column. */
export let cheapest: Vec<f64> = Vec.unset<f64>();
/** By the exponent bits of a double: whether a cost has them. */
let exponents: Vec<u8> = Vec.unset<u8>();
/** The powers of two with those exponents. */
export let sizes: Vec<f64> = Vec.unset<f64>();
/** The largest cost, which is Infinity if a pair is forbidden. */
export let dearest: f64 = 0;
export let outOfRange: bool = false;

export function createMatrix(rows: i32, columns: i32): void {
  resetHeap();
  rowCount = rows;
  columnCount = columns;
  width = ((columns + BLOCK - 1) / BLOCK) * BLOCK;
  cost = Vec.create<f64>(rows * width);
  for (let row = 0; row < rows; row++) {
    for (let column = columns; column < width; column++) cost[row * width + column] = Infinity;
  }
  price = Vec.create<f64>(width);
  cheapest = Vec.create<f64>(width);
  columnOf = Vec.create<i32>(rows);
  rowOf = Vec.create<i32>(width);
  exponents = Vec.create<u8>(EXPONENTS);
  exponents.reusedAs<u32>().fill(EXPONENTS / 4, 0);
  sizes = Vec.create<f64>(EXPONENTS);
}

/** Forgets all but the costs. */
export function resetMatrix(): void {
  price.fill(width, 0);
  cheapest.fill(width, Infinity);
  columnOf.fill(rowCount, NONE);
  rowOf.fill(width, NONE);
  dearest = -Infinity;
  outOfRange = false;
}

/** Notes a value that is past the limit. */
export function checked(value: f64): f64 {
  if (!(abs(value) <= LIMIT)) outOfRange = true;
  return value;
}

export function noteExponents(row: i32): void {
  const words = cost.reusedAs<u32>();
  const seen = exponents;
  for (let cell = row * width, end = cell + columnCount; cell < end; cell++) {
    seen[(words[2 * cell + 1] >> 20) & (EXPONENTS - 1)] = 1;
  }
}

/** Fills `sizes` in ascending order, and counts them. The first exponent is that of 0, and the last that of Infinity. */
export function listSizes(): i32 {
  const words = sizes.reusedAs<u32>();
  let count = 0;
  for (let four = 0; four < EXPONENTS / 4; four++) {
    if (exponents.reusedAs<u32>()[four] === 0) continue;
    for (let bits = max(4 * four, 1); bits < min(4 * four + 4, EXPONENTS - 1); bits++) {
      if (!exponents[bits]) continue;
      words[2 * count] = 0;
      words[2 * count++ + 1] = bits << 20;
    }
  }
  return count;
}

/** Turns a row of the caller's numbers into units, of which an allowed pair gets at most `cap`. */
export function scaleRow(row: i32, factor: f64, roundDown: bool, cap: f64): void {
  const start = row * width;
  let most = splat(dearest);
  // An odd row's last vector is filled up with a copy.
  if (columnCount % 2 === 1) cost[start + columnCount] = cost[start + columnCount - 1];
  for (let column = 0; column < columnCount; column += LANES) {
    const given = read(cost, start + column);
    const units = rounded(unlessInfinite(given, lesser(times(given, splat(factor)), splat(cap))), roundDown);
    write(cost, start + column, units);
    write(cheapest, column, lesser(read(cheapest, column), units));
    most = greater(most, units);
  }
  dearest = greatestLane(most);
  if (columnCount % 2 === 1) cost[start + columnCount] = Infinity;
}

/** Frees every row and column. Only the prices' differences then matter, so the highest becomes 0. */
export function unmatchAll(): void {
  columnOf.fill(rowCount, NONE);
  rowOf.fill(columnCount, NONE);
  let highest: f64 = -Infinity;
  for (let column = 0; column < columnCount; column++) highest = max(highest, price[column]);
  for (let column = 0; column < columnCount; column++) price[column] -= highest;
}

export function countFreeRows(): i32 {
  let free = 0;
  for (let row = 0; row < rowCount; row++) if (columnOf[row] === NONE) free++;
  return free;
}

/** Gives the column to the row. Whoever held either before is the caller's concern. */
export function pair(row: i32, column: i32): void {
  columnOf[row] = column;
  rowOf[column] = row;
}
