// How large a shortfall may be put down to floating-point rounding. It follows the amounts that must move.

import type { SupplyProblem } from "../../forms/supply-problem.js";
import type { Grid } from "../grid.js";
import { countNonzero, hugeThreshold } from "../magnitudes.js";

/** Decimals with this many places may be fractions that a spreadsheet cut off, so they too may miss by rounding. */
const CUT_OFF_PLACES = 7;
/** A number with more significant digits than this was probably computed, and not typed. */
const TYPED_DIGITS = 12;
/** Every double past 2^53 is whole, rounded or not. Up to here it may be a 64-bit count, and is taken at its word. */
const LARGEST_COUNT: number = 2 ** 64;
export const NO_VALUES: Float64Array = /* @__PURE__ */ new Float64Array(0);

export interface Tolerances {
  readonly tolerance: number;
  readonly leeway?: ((amount: number) => number) | undefined;
}

/**
 * The total of the amounts below a size that rule out a flow of zero. In a barrier that only just holds, the other
 * terms add up to no more than these.
 */
export function mustMove({ graph, supply, supplyType, lower, capacity }: SupplyProblem, below: number): number {
  let [offered, wanted, bounded] = [0, 0, 0];
  for (let node = 0; node < supply.length; node++) {
    if (Math.abs(supply[node]) >= below) continue;
    offered += Math.max(0, supply[node]);
    wanted += Math.max(0, -supply[node]);
  }
  for (let arc = 0; lower !== undefined && arc < lower.length; arc++) {
    const least = Math.max(0, lower[arc], -capacity[arc]);
    if (least < below && graph.tail[arc] !== graph.head[arc]) bounded += least;
  }
  const supplied = Math.max(supplyType === "leq" ? 0 : offered, supplyType === "geq" ? 0 : wanted);
  return Math.min(supplied + bounded, Number.MAX_VALUE);
}

const isPowerOfTwo = (size: number): boolean => size === 2 ** Math.round(Math.log2(size));

function looksComputed(amount: number): boolean {
  return Number(amount.toPrecision(TYPED_DIGITS)) !== amount && !isPowerOfTwo(Math.abs(amount));
}

/** The relative error of an amount that is the floating-point sum of the others, and of a few more operations. */
function roundingShare({ supply, lower = NO_VALUES }: SupplyProblem): number {
  return 2 * (countNonzero(supply) + countNonzero(lower) + 64) * Number.EPSILON;
}

/** For integers and short decimals. */
function exactTolerances(problem: SupplyProblem, fits: boolean): Tolerances {
  if (fits) return { tolerance: 0 };
  const share = roundingShare(problem);
  const leeway = (amount: number): number =>
    Math.abs(amount) > LARGEST_COUNT && looksComputed(amount) ? Math.abs(amount) * share : 0;
  return { tolerance: 0, leeway };
}

/** Whether amounts on this grid may have a tolerance, which depends on them all. */
export const mayRound = (grid: Grid): boolean => !grid.exact || grid.places >= CUT_OFF_PLACES;

function mayBeRounded({ supply, lower = NO_VALUES, capacity }: SupplyProblem, grid: Grid, reach: number): boolean {
  if (!grid.exact) return true;
  const isCutOff = (amount: number): boolean =>
    !Number.isInteger(amount) && Math.abs(amount) <= 2 * reach && looksComputed(amount);
  return mayRound(grid) && [supply, lower, capacity].some((values) => values.some(isCutOff));
}

/** The rounding of an amount from `huge` up is tolerated only where that amount is, so it hides no small shortfall. */
function roundedTolerances(problem: SupplyProblem, grid: Grid, huge: number): Tolerances {
  const share = roundingShare(problem);
  const steps = grid.exact ? 0 : countNonzero(problem.supply) + countNonzero(problem.lower ?? NO_VALUES);
  const tolerance = Math.floor(grid.scale(mustMove(problem, huge)) * share) + steps;
  if (huge === Infinity) return { tolerance };
  const leeway = (amount: number): number => {
    const size = Math.abs(amount);
    const isHeld = isPowerOfTwo(size) || (Number.isInteger(size) && size <= LARGEST_COUNT && !looksComputed(size));
    return size < huge || isHeld ? 0 : size * share;
  };
  return { tolerance, leeway };
}

/** `huge` is the amounts' `hugeThreshold`, if that is known already. */
export function tolerancesOf(
  problem: SupplyProblem,
  grid: Grid,
  reach: number,
  fits: boolean,
  huge: number | undefined,
): Tolerances {
  const { supply, lower = NO_VALUES, capacity } = problem;
  if (!mayBeRounded(problem, grid, reach)) return exactTolerances(problem, fits);
  return roundedTolerances(problem, grid, fits ? Infinity : (huge ?? hugeThreshold(supply, lower, capacity)));
}
