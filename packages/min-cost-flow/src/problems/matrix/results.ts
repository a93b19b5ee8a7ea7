import type { OptimalMinCostFlow } from "../results.js";

/**
 * The duals are the proof: `rowDual[i] + columnDual[j] ≤ cost[i][j]` for every pair, with equality for those in use.
 * On a side that need not be used up, they are at most 0, and 0 where something is left. Maximising turns each ≤ round.
 */
export interface OptimalWithDuals
  extends Pick<OptimalMinCostFlow, "status" | "algorithm" | "totalCost" | "totalCostExact" | "exact" | "errorBound"> {
  rowDual: Float64Array;
  columnDual: Float64Array;
}

/** No assignment or transport plan exists, and `barrier` proves it, as in Hall's theorem. */
export interface InfeasibleMatrix {
  status: "infeasible";
  algorithm: string;
  barrier: { rows: number[]; columns: number[] };
  /**
   * `"surplus"`: the barrier's rows are allowed only its columns, and have more than those can take.
   * `"deficit"`: its columns are allowed only its rows, and need more than those have.
   */
  barrierKind: "surplus" | "deficit";
  /** By how much. It is above 0. */
  shortfall: number;
  message: string;
}
