import type { CostSolution } from "../../forms/cost-network.js";
import type { Feasible } from "../../forms/standard-form.js";
import type { Task } from "../../run/task.js";
import type { Grid } from "../grid.js";
import { hugeThreshold, largestSize } from "../magnitudes.js";
import { callersPotentials, closestPotentials } from "./potentials.js";
import { dropResidue } from "./residue.js";
import type { ScaledProblem } from "./scaled-problem.js";
import type { PricedSolution } from "./solve.js";
import { type Total, totalOf } from "./total.js";

export interface PotentialOptions {
  /** For `"eq"`: the position of the node whose potential is to be 0. */
  readonly origin?: number | undefined;
  /** Is shown the potentials with all their digits. The array may be overwritten afterwards. */
  readonly onPotentials?: ((units: Float64Array | bigint[], grid: Grid) => void) | undefined;
}

/** Potentials that span a penalty which nobody pays would lose the decimals' last digits as doubles. */
function isWiderThanAnyPath({ cost, costs }: ScaledProblem, { flow, solution }: Feasible<PricedSolution>): boolean {
  const { potential } = solution;
  if (costs.grid.isIdentity || !costs.grid.exact || !(potential instanceof Float64Array)) return false;
  const span = potential.reduce((most, units) => Math.max(most, Math.abs(units - potential[0])), 0);
  const exceedsPathsOf = (step: number): boolean => span > costs.grid.scale(potential.length * step);
  let paid = 0;
  for (let arc = 0; arc < cost.length; arc++) if (flow[arc] !== 0) paid = Math.max(paid, Math.abs(cost[arc]));
  return exceedsPathsOf(paid) && exceedsPathsOf(largestSize(cost, hugeThreshold(cost)));
}

/** An optimum's cost and potentials in the caller's numbers. It may take rounding residue off `found.flow`. */
export function* unscaleOptimum(
  scaled: ScaledProblem,
  found: Feasible<PricedSolution>,
  { origin, onPotentials }: PotentialOptions,
): Task<{ total: Total; potential: Float64Array }> {
  const { problem, costs } = scaled;
  const dropped = dropResidue(scaled, found.flow);
  const feasible = { ...found, forgiven: found.forgiven + dropped };
  const maySpanPenalty = dropped > 0 || costs.outliers || isWiderThanAnyPath(scaled, found);
  const units = maySpanPenalty ? yield* closestPotentials(problem, feasible, costs.units) : found.solution.potential;
  onPotentials?.(units, costs.grid);
  const potential = callersPotentials(problem, units, costs.grid, origin);
  return { total: totalOf(scaled, feasible, potential), potential };
}

/** An optimum as a start for the same problem on a finer grid. */
export function asStart({ problem, costs }: ScaledProblem, { flow, solution }: Feasible<PricedSolution>): CostSolution {
  return { flow, potential: callersPotentials(problem, solution.potential, costs.grid) };
}
