export { type ScenarioWorker, type ScenarioWorkerOptions, startScenarioWorker } from "./queue/worker.js";
export type { ArcEdit, NodeEdit, Scenario, ScenarioResult, SiteEdit } from "./scenario.js";
export {
  type FlowScenarioOptions,
  planScenarios,
  type ScenarioOptions,
  solveScenarios,
} from "./solve-scenarios.js";
