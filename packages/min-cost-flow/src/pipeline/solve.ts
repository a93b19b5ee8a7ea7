import { feasibleFlow, shipForm } from "@millrace/max-flow/internal";
import {
  type Blocked,
  type CostScale,
  excessAfter,
  type Feasible,
  type StandardForm,
  type Task,
} from "@millrace/solver-kit";
import {
  type CostNetwork,
  type CostOutcome,
  type CostSolution,
  type CostSolver,
  failCheck,
  judgeShipment,
  meetSupplies,
  type PricedSolution,
  type ScaledProblem,
  type Shipment,
  type Shortfall,
  solvePriced,
} from "@millrace/solver-kit/internal";
import type { MinCostEngine } from "../algorithms/engine.js";
import { checkOutcome } from "./check.js";
import { presolveAndSolve } from "./presolve/presolve.js";
import { startOnForm } from "./warm-start.js";

function shipmentOf(form: StandardForm, { flow }: Shortfall, algorithm: string): Shipment {
  const left = excessAfter(form, form.supply, flow);
  return { flow, left, shortfall: left.reduce((sum, amount) => sum + Math.max(0, amount), 0), algorithm };
}

function* solveAndCheck(network: CostNetwork, engine: MinCostEngine): Task<CostOutcome> {
  const outcome = yield* presolveAndSolve(network, engine);
  yield* checkOutcome(network, outcome, engine.name);
  return outcome;
}

/** If the engine finds no flow, the most that can be shipped tells where it is blocked, or that it misses by rounding. */
function* solveForm(
  form: StandardForm,
  tolerance: number,
  costs: CostScale,
  engine: MinCostEngine,
  warmStart: CostSolution | undefined,
): Task<PricedSolution | Blocked> {
  const start = startOnForm(form, costs.grid, warmStart);
  const solve: CostSolver = (network) => solveAndCheck(network, engine);
  yield { phase: "solving" };
  const solution = yield* solvePriced(form, costs, engine, solve, start);
  if (solution?.potential !== undefined) return solution;
  const shipment = solution ? shipmentOf(form, solution, engine.name) : yield* feasibleFlow(form, engine.maxFlowEngine);
  const shipped = judgeShipment(form, tolerance, shipment);
  if (shipped.flow === undefined) return shipped;
  const balanced = yield* solvePriced({ ...form, supply: shipped.supply }, costs, engine, solve, start);
  if (balanced?.potential === undefined) failCheck(engine.name, "is that a feasible problem has no flow");
  return { ...balanced, forgiven: shipped.forgiven ?? 0 };
}

function* anyUnpricedFlow(
  form: StandardForm,
  tolerance: number,
  engine: MinCostEngine,
): Task<PricedSolution | Blocked> {
  const shipped = yield* shipForm(form, tolerance, engine.maxFlowEngine);
  return shipped.flow === undefined ? shipped : { ...shipped, potential: [] };
}

/** The cheapest flow. With a negative cycle there is none, and any flow will do. */
export function reduceAndSolve(
  { problem, amounts, costs, cycle }: ScaledProblem,
  engine: MinCostEngine,
  start: CostSolution | undefined,
): Task<Feasible<PricedSolution> | Blocked> {
  return meetSupplies(problem, amounts, (form, tolerance) =>
    cycle === undefined ? solveForm(form, tolerance, costs, engine, start) : anyUnpricedFlow(form, tolerance, engine),
  );
}
