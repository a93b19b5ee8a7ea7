import { runTask, type Task } from "@millrace/solver-kit";
import { firstProven, oppositeDecimal } from "@millrace/solver-kit/internal";
import type { MinCostEngine } from "../algorithms/engine.js";
import { assignDensely } from "../algorithms/jonker-volgenant/assign.js";
import { JONKER_VOLGENANT } from "../algorithms/jonker-volgenant/kernel-driver.js";
import { engineNamed } from "../choice/algorithm-table.js";
import {
  type AssignmentOptions,
  asTransport,
  type PairCosts,
  PROBLEM_OPTIONS,
  readAssignment,
} from "../problems/matrix/assignment.js";
import { explained, findBlockage } from "../problems/matrix/assignment-barrier.js";
import type { AssignmentResult, OptimalAssignment } from "../problems/matrix/assignment-results.js";
import { type Blockage, solveOnPairs } from "../problems/matrix/bipartite.js";
import type { CostMatrix, MatrixReader } from "../problems/matrix/cost-matrix.js";
import { allowedPairs } from "../problems/matrix/pair-list.js";
import { CoverMatrix } from "../problems/matrix/partial-assignment.js";
import { checkCostOptions } from "../problems/options.js";

/** Only a result's duals carry over. */
type Earlier = Partial<Pick<OptimalAssignment, "rowDual" | "columnDual">>;

function* assignAsNetwork(matrix: PairCosts, engine: MinCostEngine): Task<OptimalAssignment | Blockage> {
  const problem = asTransport(matrix);
  yield { phase: "preparing", algorithm: engine.name };
  const result = yield* solveOnPairs(problem, allowedPairs(problem), engine, undefined);
  if (result.status === "infeasible") return result;
  const { plan, unusedSupply, unmetDemand, ...proven } = result;
  const [columnOfRow, rowOfColumn] = [matrix.rows, matrix.columns].map((count) => new Int32Array(count).fill(-1));
  for (const { row, column } of plan) [columnOfRow[row], rowOfColumn[column]] = [column, row];
  return { ...proven, columnOfRow, rowOfColumn };
}

function negated(result: OptimalAssignment): OptimalAssignment {
  return {
    ...result,
    totalCost: 0 - result.totalCost,
    totalCostExact: oppositeDecimal(result.totalCostExact),
    rowDual: result.rowDual.map((dual) => 0 - dual),
    columnDual: result.columnDual.map((dual) => 0 - dual),
  };
}

function earlierPrices({ columns, sign }: MatrixReader, { warmStart }: AssignmentOptions): Float64Array | undefined {
  const duals = (warmStart as Earlier | undefined)?.columnDual;
  return duals && Float64Array.from({ length: columns }, (_, column) => sign * Number(duals[column]));
}

function* assignInKernel(
  matrix: MatrixReader | CoverMatrix,
  options: AssignmentOptions,
  engine: MinCostEngine,
): Task<OptimalAssignment | Blockage> {
  const found =
    matrix instanceof CoverMatrix
      ? yield* assignDensely(matrix, undefined)
      : ((yield* assignDensely(matrix, earlierPrices(matrix, options))) ?? (yield* findBlockage(matrix)));
  return found ?? (yield* assignAsNetwork(matrix, engine));
}

function* assignmentTask(
  costs: CostMatrix,
  options: AssignmentOptions,
  engine: MinCostEngine,
  isDense: boolean,
): Task<AssignmentResult> {
  const { matrix, partial } = readAssignment(costs, options);
  const covered = partial ? yield* CoverMatrix.of(matrix) : undefined;
  const result = yield* firstProven(
    isDense ? () => assignInKernel(covered ?? matrix, options, engine) : undefined,
    () => assignAsNetwork(covered ?? matrix, engine),
  );
  if (result.status === "infeasible") return explained(result);
  const optimum = covered?.mapBack(result) ?? result;
  return matrix.sign < 0 ? negated(optimum) : optimum;
}

/**
 * Gives each row a column of its own at the least total cost, or each column a row if there are more rows.
 * `Infinity` forbids a pair. With `partial` or `maxCost`, it makes as many pairs as are allowed instead. A warm start is
 * used for the full assignment of a square matrix, unless an `algorithm` is named.
 */
export function assignment(costs: CostMatrix, options: AssignmentOptions = {}): AssignmentResult {
  checkCostOptions(options, ["algorithm", ...PROBLEM_OPTIONS]);
  const engine = engineNamed(options.algorithm);
  const isDense = (options.algorithm ?? "auto") === "auto";
  return runTask(assignmentTask(costs, options, engine, isDense), options, isDense ? JONKER_VOLGENANT : engine.name);
}
