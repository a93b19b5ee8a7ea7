import type { Stopped } from "@millrace/solver-kit";
import type { InfeasibleMatrix, OptimalWithDuals } from "./results.js";

export interface OptimalAssignment extends OptimalWithDuals {
  /** −1 for a row that is left out, as some are with `partial` or with more rows than columns. */
  columnOfRow: Int32Array;
  /** −1 for a column that is left out. */
  rowOfColumn: Int32Array;
  /**
   * With `partial`, the proof that no matching is larger: one row or column for each pair made, which between them are
   * in every allowed pair. They are the side that must be used up, and the duals do not bind a pair of two of them.
   */
  cover?: { rows: number[]; columns: number[] };
}

export type AssignmentResult = OptimalAssignment | InfeasibleMatrix | Stopped;
