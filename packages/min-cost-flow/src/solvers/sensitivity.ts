import { checkOptions, runTask } from "@millrace/solver-kit";
import type { MinCostFlowInput } from "../problems/options.js";
import { sensitivityTask } from "../sensitivity/run.js";
import type {
  SensitivityInput,
  SensitivityLists,
  SensitivityOptions,
  SensitivityResult,
} from "../sensitivity/types.js";

/**
 * For arcs, the range of the cost over which the result's flow stays optimal, and what more capacity saves and for
 * how many units. For nodes, the same of more and less supply. The figures are those that solving again would give,
 * also where the flow is degenerate. It throws unless the result is an optimum of this problem.
 */
export function sensitivity(
  problem: MinCostFlowInput,
  result: SensitivityInput,
  options: SensitivityOptions = {},
): SensitivityResult {
  checkOptions(options, ["arcs", "nodes", "top", "balancedAt"]);
  const report: SensitivityLists = { arcs: [], nodes: [] };
  const outcome = runTask(sensitivityTask(problem, result, options, report), options, "sensitivity");
  return { ...outcome, arcs: report.arcs.filter(Boolean), nodes: report.nodes };
}
