// Rounds the costs more finely where a flow shows that it matters.

import type { Task } from "../../run/task.js";
import { decimalSum } from "../decimals.js";
import { hugeThreshold, largestSize } from "../magnitudes.js";
import { roundCosts } from "./rounding.js";
import { bigCosts } from "./scale.js";
import type { ScaledProblem } from "./scaled-problem.js";
import { grossCost, roundingDownError } from "./total.js";

/** Rounded costs are refined while their error may be above this share of Σ|cost·flow|, which leaves room under 1e-9. */
export const COST_ERROR_SHARE = 5e-10;
/** Refining takes a bigint an arc, so a larger problem keeps its first grid unless that is much too coarse. */
const ALWAYS_REFINED_ARCS: number = 2 ** 21;
const REFINING_BITS = 32;
/** A gain of this share of the costs around it may be 0 on paper. */
const NOISE: number = 2 ** -46;

/** The largest size among the ordinary costs that are paid or that could be gained. Residue may not stay. */
function largestInPlay({ problem, cost, amounts }: ScaledProblem, flow: Float64Array): number {
  const huge = hugeThreshold(cost);
  const residue = amounts.grid.fromUnits(amounts.tolerance);
  let largest = 0;
  for (let arc = 0; arc < cost.length; arc++) {
    const isInPlay = cost[arc] < 0 || flow[arc] - (problem.lower?.[arc] ?? 0) > residue;
    if (isInPlay && Math.abs(cost[arc]) < huge) largest = Math.max(largest, Math.abs(cost[arc]));
  }
  return largest;
}

/** The total alone can mislead: a gain that was rounded away draws no flow, and a fixed cost dwarfs any error. */
export function isFineEnough(scaled: ScaledProblem, flow: Float64Array): boolean {
  const { cost, costs } = scaled;
  const share = cost.length > ALWAYS_REFINED_ARCS ? 1e-6 : COST_ERROR_SHARE;
  if (roundingDownError(scaled, flow) > share * grossCost(cost, flow)) return false;
  const inPlay = largestInPlay(scaled, flow);
  return inPlay === 0 || costs.grid.scale(inPlay) * share >= 1;
}

function isNoise(scaled: ScaledProblem, flow: Float64Array, cycle: readonly number[]): boolean {
  const costs = Float64Array.from(cycle, (arc) => scaled.cost[arc]);
  return -decimalSum(costs) <= NOISE * cycle.length * Math.max(largestSize(costs), largestInPlay(scaled, flow));
}

/** The problem with its costs on a finer grid, if the flow shows that they were rounded too coarsely. */
export function* refineCosts(scaled: ScaledProblem, flow: Float64Array): Task<ScaledProblem | undefined> {
  const { given, cost, costs } = scaled;
  const grid = costs.grid.finer(REFINING_BITS);
  if (grid === undefined || isFineEnough(scaled, flow)) return undefined;
  const hasGains = scaled.extent.least < 0;
  const bound = grid.toUnits(largestSize(cost), "up");
  const finer = yield* roundCosts(given, hasGains, (rounding) => ({
    ...costs,
    grid,
    bound,
    units: bigCosts(cost, grid, rounding),
  }));
  return finer.cycle && isNoise(scaled, flow, finer.cycle) ? undefined : { ...scaled, ...finer };
}
