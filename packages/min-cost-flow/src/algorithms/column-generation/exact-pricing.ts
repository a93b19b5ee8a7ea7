// Pricing against potentials that have more digits than a double, as when a plan pays both 1e32 and 2.5.

import type { Grid } from "@millrace/solver-kit";
import type { Costs } from "../../problems/matrix/costs.js";
import { type CostRows, DUAL_NOISE } from "./pricing.js";

/** The potentials of the rows and then the columns, as the solver has them. */
export interface Potentials {
  readonly units: Float64Array | bigint[];
  readonly grid: Grid;
}

/** The reduced costs, each with its true sign unless it is within `harmless` of 0. Few of them take bigints. */
export function exactReducedCosts(costs: Costs, { units, grid }: Potentials, harmless: number): CostRows {
  const { rows, columns } = costs;
  const exact = Array.from<number | bigint, bigint>(units, BigInt);
  // Most potentials lie near the median, and keep their small digits when they are measured from it.
  const median = exact.toSorted((a, b) => Number(a - b))[exact.length >> 1];
  const near = Float64Array.from(exact, (potential) => grid.fromBigUnits(potential - median));
  // A forbidding cost repeats, and is slow to convert.
  let [lastCost, lastUnits] = [0, 0n];
  const exactly = (cost: number, row: number, node: number): number => {
    if (cost !== lastCost) [lastCost, lastUnits] = [cost, grid.toBigUnits(cost, "down")];
    const reduced = lastUnits + exact[row] - exact[node];
    return reduced < 0n ? grid.fromBigUnits(reduced) : 0;
  };
  const fill = (row: number, cells: Float64Array, start: number): void => {
    costs.fill(row, cells, start);
    for (let node = rows, cell = start; node < rows + columns; node++, cell++) {
      const cost = cells[cell];
      if (cost === Infinity) continue;
      const reduced = cost + near[row] - near[node];
      const noise = DUAL_NOISE * (Math.abs(near[row]) + Math.abs(near[node]));
      if (Math.abs(reduced) > noise) cells[cell] = reduced;
      else cells[cell] = 2 * noise <= harmless ? 0 : exactly(cost, row, node);
    }
  };
  return { rows, columns, fill };
}
