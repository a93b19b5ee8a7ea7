// Solves with costs or duals too large for the kernel, exactly, by taking the costs' bits some thirty at a time (Gabow,
// "Scaling algorithms for network problems", 1985).
//
// Each stage's costs are the reduced costs of the stage before, with the next digit appended. The matching of that
// stage then costs at most one digit a row, so a reduced cost far above n digits is of no use and can be capped, and the
// duals move by no more than that. They are summed in bigints.

import { type Grid, hugeThreshold, largestSize, Pace, type Task } from "@millrace/solver-kit";
import { failCheck } from "@millrace/solver-kit/internal";
import { canMatchEveryRow } from "../matching/largest-matching.js";
import { findChain, uselessCost } from "./chains.js";
import { DWARFING, type Place, placesOf } from "./digits.js";
import { CAP, type DenseMatrix, IN_UNITS, JONKER_VOLGENANT, type Matching, type Remedy } from "./kernel-driver.js";

/** The caller's costs, laid out as the matrix's cells are. */
interface Costs {
  readonly cells: Float64Array;
  readonly grid: Grid;
  readonly sizes: Float64Array;
}

interface Stage {
  readonly place: Place;
  /** The duals of the stage before, and how many of this stage's units make one of its. */
  readonly before: Float64Array;
  readonly ratio: number;
  /** By column. One that stays free must end with a dual of 0, so its dual so far becomes a bonus for taking it. */
  readonly bonus: Float64Array;
}

/** The cap is worth this many digits for each row. */
const ROOM = 16;

function largestGain(costs: Float64Array): number {
  let least = 0;
  for (let cell = 0; cell < costs.length; cell++) if (costs[cell] < least) least = costs[cell];
  return -least;
}

/** The least of `sizes` that covers every gain and the costs of some full matching, if there is one. */
function* bottleneck(matrix: DenseMatrix, sizes: Float64Array): Task<number | undefined> {
  const gain = largestGain(matrix.cells);
  const candidates = sizes.filter((size) => 2 * size > gain);
  let [low, high] = [0, candidates.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (yield* canMatchEveryRow(yield* matrix.patternBelow(2 * candidates[middle]))) high = middle;
    else low = middle + 1;
  }
  return candidates[low];
}

/** Costs from `limit` on need no digits to be capped. */
function clearDigits(cells: Float64Array, limit: number): void {
  for (let cell = 0; cell < cells.length; cell++) {
    if (cells[cell] < Infinity) cells[cell] = cells[cell] < limit ? 0 : 2 * CAP;
  }
}

function appendDigits(
  matrix: DenseMatrix,
  row: number,
  costs: Float64Array,
  { place, before, ratio, bonus }: Stage,
): void {
  const { cells, rows, columns, width } = matrix;
  for (let column = 0, cell = row * width; column < columns; column++, cell++) {
    const reduced = (cells[cell] - before[row] - before[rows + column]) * ratio;
    // The kernel caps what is too large.
    cells[cell] = reduced >= 2 * CAP ? reduced : reduced + place.digit(costs[cell]) - bonus[column];
  }
}

function* remedyFor(matrix: DenseMatrix, costs: Costs, { place, bonus }: Stage): Task<Remedy> {
  let { start } = yield* findChain(yield* matrix.patternBelow(uselessCost(matrix, place.radix)), place.radix);
  // A few huge costs that must be paid tie the blocks together, but the others' leading digits still form their chain.
  const huge = hugeThreshold(costs.sizes);
  const leading = Math.floor((2 * largestSize(costs.sizes, huge)) / costs.grid.fromBigUnits(place.unit));
  if (start === undefined && huge < Infinity && leading <= place.radix) {
    start = (yield* findChain(yield* matrix.patternBelow(huge, costs.cells), leading)).start;
  }
  if (start === undefined) return "auction";
  return { ...start, prices: start.prices.map((price, column) => (price < 0 ? price - bonus[column] : 0)) };
}

function* solveStage(matrix: DenseMatrix, costs: Costs, stage: Stage): Task<Matching | undefined> {
  const pace = new Pace();
  for (let row = 0; row < matrix.rows; row++) {
    appendDigits(matrix, row, costs.cells, stage);
    if (pace.due(matrix.columns)) yield;
  }
  const whenSlow = (): Task<Remedy> => remedyFor(matrix, costs, stage);
  const matching = yield* matrix.solve({ grid: IN_UNITS, ordinary: stage.place.radix, whenSlow });
  // Larger duals could make a capped cost look as good as a true one.
  return matching?.duals.every((dual) => dual <= CAP / 4) ? matching : undefined;
}

/** Each stage has been checked on its digits. This checks that they add up to the costs that are paid. */
function checkSums(matrix: DenseMatrix, grid: Grid, match: Int32Array, sums: bigint[]): void {
  let unused = sums.slice(matrix.rows).reduce((total, sum) => total + sum, 0n);
  for (const [row, column] of match.entries()) {
    unused -= sums[matrix.rows + column];
    if (sums[row] + sums[matrix.rows + column] === grid.toBigUnits(matrix.cost(row, column), "down")) continue;
    failCheck(JONKER_VOLGENANT, `has duals that miss the cost of row ${row}`);
  }
  if (unused !== 0n) failCheck(JONKER_VOLGENANT, "has a dual for a column that is not used");
}

/** With the duals in the caller's numbers. Undefined if there is no assignment. `sizes` are the matrix's own. */
export function* solveInStages(matrix: DenseMatrix, grid: Grid, sizes: Float64Array): Task<Matching | undefined> {
  const { rows, columns } = matrix;
  const cells = matrix.load().slice();
  const needed = yield* bottleneck(matrix, sizes);
  if (needed === undefined) return undefined;
  const limit = DWARFING * Math.max(needed, grid.fromUnits(1));
  clearDigits(matrix.cells, limit);
  const inPlay = sizes.filter((size) => size <= needed);
  const places = placesOf(cells, grid, inPlay, limit, CAP / (ROOM * rows));
  const sums = new Array<bigint>(rows + columns).fill(0n);
  let last: Matching = { match: new Int32Array(rows), duals: new Float64Array(rows + columns) };
  for (const [at, place] of places.entries()) {
    const inUnits = (sum: bigint, most: number): number => Math.min(Number(sum / place.unit), most);
    const ratio = at === 0 ? 1 : inUnits(places[at - 1].unit, 2 * CAP);
    const bonus = new Float64Array(columns).map((_, column) =>
      rows < columns ? inUnits(-sums[rows + column], uselessCost(matrix, place.radix)) : 0,
    );
    const matching = yield* solveStage(matrix, { cells, grid, sizes }, { place, before: last.duals, ratio, bonus });
    if (matching === undefined) return undefined;
    last = matching;
    for (const [node, dual] of last.duals.entries())
      sums[node] += BigInt(node < rows ? dual : dual + bonus[node - rows]) * place.unit;
  }
  checkSums(matrix, grid, last.match, sums);
  return { match: last.match, duals: Float64Array.from(sums, (sum) => grid.fromBigUnits(sum)) };
}
