// The number model around the Jonker-Volgenant kernel. Costs become integers on one grid, as for any engine, and those
// too large for it are capped. That only lowers them, so an answer that uses none of them stands. One that does use them
// stands if the cap could be raised to their true value. Whatever else happens, the network solvers take over.

import {
  CompensatedSum,
  decimalDot,
  decimalPlaces,
  decimalSum,
  Grid,
  hugeThreshold,
  largestSize,
  plainDecimal,
  type Task,
} from "@millrace/solver-kit";
import type { Total } from "@millrace/solver-kit/internal";
import type { OptimalAssignment } from "../../problems/matrix/assignment-results.js";
import type { MatrixReader } from "../../problems/matrix/cost-matrix.js";
import { CAP, DenseMatrix, JONKER_VOLGENANT, type Matching } from "./kernel-driver.js";

/** Units in the largest ordinary cost, when rounding. */
const RESOLUTION: number = CAP / 32;
/** Rounded costs are refined while their error may be above this share of the sizes of those in use. */
const ERROR_SHARE = 5e-10;

/** Costs were rounded down, so the duals bound the optimum from below, and the error is what the chosen cells lost. */
function roundingError(used: Float64Array, grid: Grid): number {
  return used.reduce((lost, cost) => lost + Math.max(0, cost - grid.fromUnits(grid.toUnits(cost, "down"))), 0);
}

const grossOf = (used: Float64Array): number => used.reduce((gross, cost) => gross + Math.abs(cost), 0);

function totalOf(used: Float64Array, grid: Grid): Total {
  const digits = grid.exact ? decimalDot(used, new Float64Array(used.length).fill(1)) : undefined;
  if (digits !== undefined) return { totalCost: Number(digits), totalCostExact: digits, exact: true };
  const sum = new CompensatedSum();
  for (const cost of used) sum.add(cost);
  const errorBound = roundingError(used, grid) + 4 * Number.EPSILON * grossOf(used);
  return { totalCost: sum.value, totalCostExact: plainDecimal(sum.value), exact: false, errorBound };
}

/** Whether every cost is either below a quarter of the cap in size, or at least `standIn`. */
function standsApart(cost: Float64Array, grid: Grid, standIn: number): boolean {
  const quarter = grid.fromUnits(CAP / 4);
  for (let cell = 0; cell < cost.length; cell++)
    if (Math.abs(cost[cell]) >= quarter && cost[cell] < standIn) return false;
  return true;
}

/**
 * The rows' duals and then the columns', in the caller's numbers. If each dual and cost is a multiple of the cap and
 * less than a quarter more, the multiples decide every reduced cost's sign, and still do when the cap is raised.
 */
function dualsOf(matrix: DenseMatrix, { match, price, used }: Matching, grid: Grid): Float64Array | undefined {
  const units = new Float64Array(used.length + price.length);
  for (const [row, paid] of used.entries()) units[row] = Math.min(grid.toUnits(paid, "down"), CAP) - price[match[row]];
  units.set(price, used.length);
  const standIn = used.reduce((most, paid) => Math.max(most, paid), 0);
  if (grid.toUnits(standIn, "down") <= CAP) return units.map((dual) => grid.fromUnits(dual));
  const multiple = (dual: number): number => Math.round(dual / CAP);
  const rest = (dual: number): number => dual - multiple(dual) * CAP;
  if (units.some((dual) => Math.abs(rest(dual)) >= CAP / 4) || !standsApart(matrix.load(), grid, standIn))
    return undefined;
  const duals = units.map((dual) => decimalSum(Float64Array.of(multiple(dual) * standIn, grid.fromUnits(rest(dual)))));
  return duals.every(Number.isFinite) ? duals : undefined;
}

function resultOf(
  { rows, columns, turned }: DenseMatrix,
  { match, used }: Matching,
  duals: Float64Array,
  grid: Grid,
): OptimalAssignment {
  const owner = new Int32Array(columns).fill(-1);
  for (const [row, column] of match.entries()) owner[column] = row;
  const [own, theirs] = [duals.slice(0, rows), duals.slice(rows)];
  const sides = turned
    ? { columnOfRow: owner, rowOfColumn: match, rowDual: theirs, columnDual: own }
    : { columnOfRow: match, rowOfColumn: owner, rowDual: own, columnDual: theirs };
  return { status: "optimal", algorithm: JONKER_VOLGENANT, ...totalOf(used, grid), ...sides };
}

function* assign(matrix: DenseMatrix, prices: Float64Array | undefined): Task<OptimalAssignment | undefined> {
  const places = decimalPlaces(matrix.load());
  const sizes = matrix.sizes();
  let ordinary = 2 * largestSize(sizes, hugeThreshold(sizes));
  let grid = places < 0 ? Grid.binary(ordinary, RESOLUTION) : Grid.decimal(places);
  while (grid.factor < Infinity) {
    const matching = yield* matrix.solve(grid, ordinary, prices);
    const duals = matching && dualsOf(matrix, matching, grid);
    if (matching === undefined || duals === undefined) break;
    const gross = grossOf(matching.used);
    if (gross === Infinity) break;
    if (grid.exact || roundingError(matching.used, grid) <= ERROR_SHARE * gross)
      return resultOf(matrix, matching, duals, grid);
    ordinary = largestSize(matching.used);
    const finer = Grid.binary(ordinary, RESOLUTION);
    if (finer.places <= grid.places) break;
    grid = finer;
    matrix.load();
  }
  return undefined;
}

/** `prices` are earlier column duals. Undefined if there is no assignment, or its numbers are too far apart. */
export function assignDensely(
  given: MatrixReader,
  prices: Float64Array | undefined,
): Task<OptimalAssignment | undefined> {
  return DenseMatrix.use(given, (matrix) => assign(matrix, prices));
}
