import { runTask, type Task } from "@millrace/solver-kit";
import { describeImbalance } from "@millrace/solver-kit/internal";
import { solveTransport } from "../algorithms/column-generation/generate.js";
import type { MinCostEngine } from "../algorithms/engine.js";
import { engineNamed } from "../choice/algorithm-table.js";
import { describeBarrier } from "../problems/matrix/barrier-message.js";
import type { Blockage, EarlierPlan } from "../problems/matrix/bipartite.js";
import type { TransportCosts } from "../problems/matrix/read-costs.js";
import { excess, type Masses, readTransport, type TransportProblem } from "../problems/matrix/transport.js";
import type { TransportResult } from "../problems/matrix/transport-results.js";
import { checkCostOptions } from "../problems/options.js";
import type { MinCostFlowOptions } from "./min-cost-flow.js";

function explain({ supply, demand, supplyType }: Masses, blockage: Blockage): string {
  const { barrier, barrierKind, shortfall } = blockage;
  const total = (masses: Float64Array, indices: number[]): number =>
    excess(
      indices.map((i) => masses[i]),
      [],
    );
  const [has, needs] = [total(supply, barrier.rows), total(demand, barrier.columns)];
  const surplus = excess(supply, demand);
  if (shortfall > (barrierKind === "surplus" ? surplus : -surplus)) {
    return `${describeBarrier(blockage)}, which sets a supply of ${has} against a demand of ${needs}: a shortfall of ${shortfall}.`;
  }
  return describeImbalance(surplus, supplyType);
}

function* transportTask(
  input: TransportProblem<TransportCosts>,
  engine: MinCostEngine,
  earlier: EarlierPlan | undefined,
): Task<TransportResult> {
  const problem = readTransport(input);
  const result = yield* solveTransport(problem, engine, earlier);
  return result.status === "optimal" ? result : { ...result, message: explain(problem, result) };
}

/**
 * The cheapest plan that moves the rows' supplies to the columns' demands. Masses that balance up to rounding count as
 * balanced. With distances as costs and masses that add up to 1, `totalCost` is the earth mover's distance.
 * The costs are a matrix, a function or points. The plan is optimal over all pairs, but a large problem keeps only the
 * promising ones in memory.
 */
export function transport(
  problem: TransportProblem<TransportCosts>,
  options: MinCostFlowOptions = {},
): TransportResult {
  checkCostOptions(options, ["algorithm"]);
  const engine = engineNamed(options.algorithm);
  return runTask(transportTask(problem, engine, options.warmStart as EarlierPlan | undefined), options, engine.name);
}
