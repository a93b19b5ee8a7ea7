import type { Stopped } from "@millrace/solver-kit";
import type { InfeasibleMatrix, OptimalWithDuals } from "./results.js";

export interface OptimalAssignment extends OptimalWithDuals {
  /** −1 for a row that is left out, as some are when there are more rows than columns. */
  columnOfRow: Int32Array;
  /** −1 for a column that is left out. */
  rowOfColumn: Int32Array;
}

export type AssignmentResult = OptimalAssignment | InfeasibleMatrix | Stopped;
