// The number model around the Jonker-Volgenant kernel. Costs become integers on one grid, as for any engine, and those
// too large for it are capped. That only lowers them, so an answer that uses none of them stands. One that does use them
// stands if the cap could be raised to their true value. Whatever else happens, the costs are solved in stages.

import {
  decimalDot,
  decimalPlaces,
  decimalSum,
  Grid,
  hugeThreshold,
  largestSize,
  plainDecimal,
  type Task,
} from "@millrace/solver-kit";
import { COST_ERROR_SHARE, type Total } from "@millrace/solver-kit/internal";
import type { PairCosts } from "../../problems/matrix/assignment.js";
import type { OptimalAssignment } from "../../problems/matrix/assignment-results.js";
import { findChain, uselessCost } from "./chains.js";
import { CAP, DenseMatrix, JONKER_VOLGENANT, type Matching, type Remedy } from "./kernel-driver.js";
import { solveInStages } from "./stages.js";

/** Units in the largest ordinary cost, when rounding. */
const RESOLUTION: number = CAP / 32;
const REFINING_BITS = 16;

function grossOf(paid: Float64Array, below = Infinity): number {
  let gross = 0;
  for (let row = 0; row < paid.length; row++) if (Math.abs(paid[row]) < below) gross += Math.abs(paid[row]);
  return gross;
}

/** Costs were rounded down, so the duals bound the optimum from below, and the error is what the chosen cells lost. */
function roundingError(paid: Float64Array, grid: Grid): number {
  if (grid.exact) return 0;
  let lost = 0;
  for (let row = 0; row < paid.length; row++) {
    const units = grid.scale(paid[row]);
    if (Number.isFinite(units)) lost += units - Math.floor(units);
  }
  return grid.fromUnits(lost);
}

function totalOf(paid: Float64Array, grid: Grid): Total {
  const digits = grid.exact ? decimalDot(paid, new Float64Array(paid.length).fill(1)) : undefined;
  if (digits !== undefined) return { totalCost: Number(digits), totalCostExact: digits, exact: true };
  const totalCost = decimalSum(paid);
  const errorBound = roundingError(paid, grid) + 4 * Number.EPSILON * grossOf(paid);
  return { totalCost, totalCostExact: plainDecimal(totalCost), exact: false, errorBound };
}

/** Whether every cost is either below a quarter of the cap in size, or at least `standIn`. */
function standsApart(cost: Float64Array, grid: Grid, standIn: number): boolean {
  const quarter = grid.fromUnits(CAP / 4);
  for (let cell = 0; cell < cost.length; cell++)
    if (Math.abs(cost[cell]) >= quarter && cost[cell] < standIn) return false;
  return true;
}

/**
 * The duals in the caller's numbers, which may overwrite the units. If each dual and cost is a multiple of the cap and
 * less than a quarter more, the multiples decide every reduced cost's sign, and still do when the cap is raised.
 */
function uncapped(matrix: DenseMatrix, { match, duals: units }: Matching, grid: Grid): Float64Array | undefined {
  let standIn = 0;
  for (let row = 0; row < match.length; row++) standIn = Math.max(standIn, matrix.cost(row, match[row]));
  if (grid.toUnits(standIn, "down") <= CAP) {
    for (let node = 0; node < units.length; node++) units[node] = grid.fromUnits(units[node]);
    return units;
  }
  const multiple = (dual: number): number => Math.round(dual / CAP);
  const rest = (dual: number): number => dual - multiple(dual) * CAP;
  if (units.some((dual) => Math.abs(rest(dual)) >= CAP / 4) || !standsApart(matrix.load(), grid, standIn))
    return undefined;
  return units.map((dual) => decimalSum(Float64Array.of(multiple(dual) * standIn, grid.fromUnits(rest(dual)))));
}

function* remedyFor(matrix: DenseMatrix, grid: Grid, sizes: Float64Array, ordinary: number): Task<Remedy> {
  const useful = yield* matrix.patternBelow(uselessCost(matrix, ordinary));
  const { suffices, start } = yield* findChain(useful, ordinary);
  // One cap cannot stand for costs of several sizes if some must be paid, nor for any beside prices that come near it.
  if (!suffices && sizes.filter((size) => grid.scale(size) > CAP).length > 1) return "give up";
  if (start !== undefined) return largestSize(start.prices) > CAP / 8 ? "give up" : start;
  // Rows that compete for too few cheap columns would bid on and on.
  const isDense = useful.degree.reduce((sum, degree) => sum + degree, 0) > (matrix.rows * matrix.columns) / 4;
  return suffices || isDense ? "auction" : undefined;
}

/** Solves what was just loaded in one run of the kernel, if its numbers allow. `earlier` are column duals. */
function* solveAtOnce(
  matrix: DenseMatrix,
  grid: Grid,
  sizes: Float64Array,
  largest: number,
  earlier: Float64Array | undefined,
): Task<Matching | undefined> {
  const ordinary = Math.min(Math.max(grid.toUnits(largest, "up"), 1), CAP);
  const prices = earlier?.map((value) => grid.toUnits(value));
  // Prices far outside the costs are another problem's, and those of unused columns would have to be 0.
  const fits = matrix.rows === matrix.columns && prices?.every((units) => Math.abs(units) <= 4 * ordinary);
  const whenSlow = (): Task<Remedy> => remedyFor(matrix, grid, sizes, ordinary);
  const matching = yield* matrix.solve({ grid, ordinary, start: prices && fits ? { prices } : undefined, whenSlow });
  const duals = matching && uncapped(matrix, matching, grid);
  return matching && duals && { match: matching.match, duals };
}

function resultOf({ rows, columns, turned }: DenseMatrix, { match, duals }: Matching, total: Total): OptimalAssignment {
  const owner = new Int32Array(columns).fill(-1);
  for (let row = 0; row < rows; row++) owner[match[row]] = row;
  const [own, theirs] = [duals.slice(0, rows), duals.slice(rows)];
  return {
    status: "optimal",
    algorithm: JONKER_VOLGENANT,
    ...total,
    columnOfRow: turned ? owner : match,
    rowOfColumn: turned ? match : owner,
    rowDual: turned ? theirs : own,
    columnDual: turned ? own : theirs,
  };
}

function* assign(matrix: DenseMatrix, earlier: Float64Array | undefined): Task<OptimalAssignment | undefined> {
  const places = decimalPlaces(matrix.load());
  const sizes = matrix.sizes();
  const huge = hugeThreshold(sizes);
  let largest = 2 * largestSize(sizes, huge);
  let grid: Grid | undefined = places < 0 ? Grid.binary(largest, RESOLUTION) : Grid.decimal(places);
  while (grid !== undefined && grid.factor < Infinity) {
    const solution: Matching | undefined =
      (yield* solveAtOnce(matrix, grid, sizes, largest, earlier)) ?? (yield* solveInStages(matrix, grid, sizes));
    if (solution === undefined) break;
    const paid = new Float64Array(matrix.rows);
    for (let row = 0; row < paid.length; row++) paid[row] = matrix.cost(row, solution.match[row]);
    if (grossOf(paid) === Infinity || solution.duals.some((dual) => !Number.isFinite(dual))) break;
    // A huge cost that is paid must not excuse the rounding of the others.
    if (roundingError(paid, grid) <= COST_ERROR_SHARE * grossOf(paid, huge))
      return resultOf(matrix, solution, totalOf(paid, grid));
    largest = largestSize(paid, huge);
    const fitting = Grid.binary(largest, RESOLUTION);
    grid = fitting.places > grid.places ? fitting : grid.finer(REFINING_BITS);
    matrix.load();
  }
  return undefined;
}

/** `earlier` are column duals. Undefined if there is no assignment, or its numbers are at the very ends of a double's. */
export function assignDensely(
  given: PairCosts,
  earlier: Float64Array | undefined,
): Task<OptimalAssignment | undefined> {
  return DenseMatrix.use(given, (matrix) => assign(matrix, earlier));
}
