// Whether the grids that were chosen for a problem still serve after it has been edited.

import type { SupplyProblem } from "../forms/supply-problem.js";
import { type AmountScale, scaleAmounts } from "./amounts/scale.js";
import { mayRound } from "./amounts/tolerance.js";
import { ALWAYS_EXACT_PLACES, decimalPlaces, type Grid } from "./grid.js";

/** False if `value` has more places than an exact grid. A grid that rounds takes any value. */
export function isOnGrid(value: number, grid: Grid): boolean {
  return !grid.exact || decimalPlaces(Float64Array.of(value), grid.places) === grid.places;
}

/** Whether costs that had to be rounded can now be solved exactly. It stops at the first that cannot. */
export function hasTurnedExact(cost: Float64Array, grid: Grid): boolean {
  const places = grid.exact ? -1 : decimalPlaces(cost);
  return places >= 0 && places <= ALWAYS_EXACT_PLACES;
}

/** The edited problem's scale on the grid of `before`, or undefined if it needs another. */
export function rescaleAmounts(
  problem: SupplyProblem,
  cost: Float64Array | undefined,
  { grid, limit }: AmountScale,
): AmountScale | undefined {
  const now = scaleAmounts(problem, cost, limit);
  const isSame = now.grid.places === grid.places || (!mayRound(grid) && now.grid.places < grid.places);
  return now.fits && isSame && now.grid.exact === grid.exact ? { ...now, grid } : undefined;
}
