import { rejectOption, type Task } from "@millrace/solver-kit";
import { Pattern } from "../../algorithms/matching/pattern.js";
import type { MinCostFlowOptions } from "../../solvers/min-cost-flow.js";
import { type CostMatrix, MatrixReader } from "./cost-matrix.js";
import type { FlatTransport } from "./transport.js";

export interface AssignmentOptions extends MinCostFlowOptions {
  /** Seek the largest total. `-Infinity` then forbids a pair, as `Infinity` does. Default `false`. */
  readonly maximize?: boolean | undefined;
  /**
   * Make as many pairs as are allowed, at the best total for that many, and leave the rest out. Default `false`, or
   * `true` with a `maxCost`.
   */
  readonly partial?: boolean | undefined;
  /** Forbid the pairs whose entry is above this, also when maximising. */
  readonly maxCost?: number | undefined;
}

/** The options that are part of the problem, which a verifier needs too. */
export const PROBLEM_OPTIONS = ["maximize", "partial", "maxCost"] as const;

/** Costs to minimise, wherever they are kept. */
export type PairCosts = Pick<MatrixReader, "rows" | "columns" | "cost" | "copyInto">;

export function readAssignment(
  costs: CostMatrix,
  { maximize = false, maxCost, partial = maxCost !== undefined }: AssignmentOptions,
): { matrix: MatrixReader; partial: boolean } {
  if (typeof maximize !== "boolean") rejectOption("maximize", "true or false", maximize);
  if (typeof partial !== "boolean") rejectOption("partial", "true or false", partial);
  if (maxCost !== undefined && (typeof maxCost !== "number" || Number.isNaN(maxCost)))
    rejectOption("maxCost", "a number", maxCost);
  return { matrix: new MatrixReader(costs, "costs", maximize ? -1 : 1, undefined, maxCost), partial };
}

export function allowedPairs(matrix: MatrixReader): Task<Pattern> {
  const costs = new Float64Array(matrix.columns);
  return Pattern.below(Infinity, matrix.rows, matrix.columns, (row) => {
    matrix.readRow(row, costs);
    return costs;
  });
}

/** Each row and column has a mass of 1, and the shorter side must be used up. */
export function asTransport(matrix: Omit<PairCosts, "cost">): FlatTransport {
  const { rows, columns } = matrix;
  const cost = new Float64Array(rows * columns);
  matrix.copyInto(cost, columns, 1);
  const [supply, demand] = [rows, columns].map((count) => new Float64Array(count).fill(1));
  return { rows, columns, cost, supply, demand, supplyType: rows === columns ? "eq" : rows < columns ? "geq" : "leq" };
}
