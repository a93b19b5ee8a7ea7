import { runTask, type Task } from "@millrace/solver-kit";
import { firstProven } from "@millrace/solver-kit/internal";
import type { MinCostEngine } from "../algorithms/engine.js";
import { assignDensely } from "../algorithms/jonker-volgenant/assign.js";
import { JONKER_VOLGENANT } from "../algorithms/jonker-volgenant/kernel-driver.js";
import { engineNamed } from "../choice/algorithm-table.js";
import { type AssignmentOptions, asTransport, signOf } from "../problems/matrix/assignment.js";
import type { AssignmentResult, OptimalAssignment } from "../problems/matrix/assignment-results.js";
import { describeBarrier } from "../problems/matrix/barrier-message.js";
import { solveAsNetwork } from "../problems/matrix/bipartite.js";
import { type CostMatrix, type FlatMatrix, MatrixReader } from "../problems/matrix/cost-matrix.js";
import type { InfeasibleMatrix } from "../problems/matrix/results.js";
import { checkCostOptions } from "../problems/options.js";

/** Only a result's duals carry over. */
type Earlier = Partial<Pick<OptimalAssignment, "rowDual" | "columnDual">>;

function* assignAsNetwork(matrix: FlatMatrix, engine: MinCostEngine): Task<OptimalAssignment | InfeasibleMatrix> {
  const { rows, columns } = matrix;
  yield { phase: "preparing", algorithm: engine.name };
  const result = yield* solveAsNetwork(asTransport(matrix), engine, undefined);
  if (result.status === "infeasible") {
    const side = result.barrierKind === "surplus" ? "row" : "column";
    const message = `${describeBarrier(result)}, so ${result.shortfall} ${side}${result.shortfall > 1 ? "s" : ""} cannot be assigned.`;
    return { ...result, message };
  }
  const { plan, unusedSupply, unmetDemand, ...proven } = result;
  const [columnOfRow, rowOfColumn] = [rows, columns].map((count) => new Int32Array(count).fill(-1));
  for (const { row, column } of plan) [columnOfRow[row], rowOfColumn[column]] = [column, row];
  return { ...proven, columnOfRow, rowOfColumn };
}

function negated(result: OptimalAssignment): OptimalAssignment {
  const digits = result.totalCostExact;
  return {
    ...result,
    totalCost: 0 - result.totalCost,
    totalCostExact: digits === "0" ? digits : digits.startsWith("-") ? digits.slice(1) : `-${digits}`,
    rowDual: result.rowDual.map((dual) => 0 - dual),
    columnDual: result.columnDual.map((dual) => 0 - dual),
  };
}

function* assignmentTask(
  costs: CostMatrix,
  options: AssignmentOptions,
  engine: MinCostEngine,
  isDense: boolean,
): Task<AssignmentResult> {
  const sign = signOf(options);
  const matrix = new MatrixReader(costs, "costs", sign);
  const earlier = (options.warmStart as Earlier | undefined)?.columnDual;
  const prices =
    earlier && Float64Array.from({ length: matrix.columns }, (_, column) => sign * Number(earlier[column]));
  const asNetwork = (): Task<AssignmentResult> => assignAsNetwork(matrix.flatten(), engine);
  const densely = function* (): Task<AssignmentResult> {
    return (yield* assignDensely(matrix, prices)) ?? (yield* asNetwork());
  };
  const result = yield* firstProven(isDense ? densely : undefined, asNetwork);
  return result.status === "optimal" && sign < 0 ? negated(result) : result;
}

/**
 * Gives each row a column of its own at the least total cost, or each column a row if there are more rows.
 * `Infinity` forbids a pair. A warm start is used for square matrices, unless an `algorithm` is named.
 */
export function assignment(costs: CostMatrix, options: AssignmentOptions = {}): AssignmentResult {
  checkCostOptions(options, ["algorithm", "maximize"]);
  const engine = engineNamed(options.algorithm);
  const isDense = (options.algorithm ?? "auto") === "auto";
  return runTask(assignmentTask(costs, options, engine, isDense), options, isDense ? JONKER_VOLGENANT : engine.name);
}
