import type { OptimalMinCostFlow } from "@millrace/min-cost-flow";
import { describePlan, explainCycle } from "../explain/outcome.js";
import type { PlanModel } from "../model/model.js";
import { readModel } from "../model/read-model.js";
import { infeasiblePlan } from "./infeasible.js";
import { plannedFlows } from "./map-back.js";
import { networkOf, type PlanNetwork } from "./network.js";
import type { OptimalPlan, PlanResult } from "./results.js";
import type { Steps } from "./solver.js";

export function optimalPlan<Arc>(network: PlanNetwork<Arc>, result: OptimalMinCostFlow): OptimalPlan<Arc> {
  const flows = plannedFlows(network, result);
  return { status: "optimal", algorithm: result.algorithm, message: describePlan(flows), ...flows };
}

export function* networkSteps<Arc>(network: PlanNetwork<Arc>): Steps<PlanResult<Arc>> {
  const result = yield network.problem;
  switch (result.status) {
    case "optimal":
      return optimalPlan(network, result);
    case "infeasible":
      return yield* infeasiblePlan(network, result);
    case "unbounded":
      return { status: "unbounded", algorithm: result.algorithm, ...explainCycle(network, result.cycle) };
    case "stopped":
      return result;
  }
}

/** The whole model is read before the first solve. */
export function planSteps<Arc extends object>(model: PlanModel<Arc>, maximize: boolean): Steps<PlanResult<Arc>> {
  return networkSteps(networkOf(readModel(model), maximize));
}
