export { type BottleneckOptions, explainBottlenecks } from "./explain/bottlenecks.js";
export { explainInfeasibility, type Infeasibility } from "./explain/infeasibility.js";
export { type Departure, explainSlack } from "./explain/slack.js";
export type { ArcSaving, Bottlenecks } from "./explain/whole-unit.js";
export type { ArcFields, PlanArc, PlanModel, PlanNode, PlanOptions } from "./model/model.js";
export type {
  InfeasiblePlan,
  OptimalPlan,
  PlanLimit,
  PlannedArc,
  PlannedFlows,
  PlannedNode,
  PlanResult,
  UnboundedPlan,
} from "./plan/results.js";
export { type PlanBottleneck, planBottlenecks } from "./solvers/plan-bottlenecks.js";
export { planFlows, planFlowsAsync } from "./solvers/plan-flows.js";
export {
  type LaneSensitivity,
  type LimitSensitivity,
  type PlanSensitivity,
  type PlanSensitivityOptions,
  planSensitivity,
} from "./solvers/plan-sensitivity.js";
