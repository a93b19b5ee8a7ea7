import { searchOfPlan } from "../explain/limits.js";
import { DEFAULT_TOP } from "../explain/savings.js";
import { type Bottlenecks, wholeUnitSavings } from "../explain/whole-unit.js";
import type { PlanModel, PlanNode, PlanOptions } from "../model/model.js";
import { readModel } from "../model/read-model.js";
import { limitAt, networkOf } from "../plan/network.js";
import type { PlanLimit } from "../plan/results.js";
import { Solver } from "../plan/solver.js";

export interface PlanBottleneck extends PlanLimit {
  /** How much better the total gets with one more unit. It is above 0, also under `maximize`. */
  saving: number;
}

/**
 * The lanes, depots and stock of which one more unit is worth the most, `top` of them (default 10). It solves the model
 * itself, and finds none unless the plan is optimal.
 */
export function planBottlenecks<Arc extends object, Node extends PlanNode = PlanNode>(
  model: PlanModel<Arc, Node>,
  options: PlanOptions & { readonly top?: number | undefined } = {},
): Bottlenecks<PlanBottleneck> {
  const solver = new Solver(options, ["top"]);
  const controls = solver.limit;
  const { top = DEFAULT_TOP } = options;
  const network = networkOf(readModel(model), solver.maximize);
  const result = solver.solve(network.problem);
  if (result.status !== "optimal") return { bottlenecks: [], tried: 0, untriedSaving: 0, message: "", caveat: "" };
  const found = wholeUnitSavings(searchOfPlan(network, result), top, {
    ...network.problem,
    flow: result.flow,
    flowWith(capacity: Float64Array): Float64Array | undefined {
      const wider = solver.solve({ ...network.problem, capacity }, result);
      return wider.status === "optimal" ? wider.flow : undefined;
    },
    always: false,
    controls,
  });
  const bottlenecks = found.bottlenecks.map(({ arc, saving }) => ({ ...limitAt(network, arc, "capacity"), saving }));
  return { ...found, bottlenecks };
}
