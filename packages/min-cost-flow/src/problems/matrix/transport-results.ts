import type { Stopped } from "@millrace/solver-kit";
import type { InfeasibleMatrix, OptimalWithDuals } from "./results.js";

export interface OptimalTransport extends OptimalWithDuals {
  /** The pairs with an amount above 0, by row and then by column. */
  plan: { row: number; column: number; amount: number }[];
  /** By row. */
  unusedSupply: Float64Array;
  /** By column. */
  unmetDemand: Float64Array;
}

export type TransportResult = OptimalTransport | InfeasibleMatrix | Stopped;
