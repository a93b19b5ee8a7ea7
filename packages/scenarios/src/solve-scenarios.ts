import { randomUUID } from "node:crypto";
import { type AnyProblem, MillraceError, problemToData } from "@millrace/core";
import { oneOf } from "@millrace/core/internal";
import type { PlanModel, PlanNode } from "@millrace/planning";
import { readModel } from "@millrace/planning/internal";
import { checkOptions, rejectOption, type SolveOptions } from "@millrace/solver-kit";
import { type Base, encodeBase, FIELDS, type FlowKind } from "./messages.js";
import { shareBase, threadCount, threadExecutor } from "./pool.js";
import { addressOf } from "./queue/address.js";
import { QueueExecutor, type QueueOptions } from "./queue/executor.js";
import { type ArcEdit, entriesOf, refuse, type Scenario, type ScenarioResult, type SiteEdit } from "./scenario.js";
import { type OpenExecutor, type SweepControls, sweep } from "./sweep.js";

export interface ScenarioOptions extends SweepControls, QueueOptions {
  /** The arcs' costs are gains, and the total is to be as large as can be. */
  readonly maximize?: boolean | undefined;
  /** How many threads to solve on. By default, one for each core. */
  readonly workers?: number | undefined;
  /** In place of threads: the `redis://` or `rediss://` URL of a queue that `millrace worker` serves. */
  readonly queue?: string | undefined;
}

export interface FlowScenarioOptions extends ScenarioOptions {
  /** What `minCostFlow` (the default), `maxFlow`, `minCostMaxFlow` or `minCostPartialFlow` finds. */
  readonly kind?: FlowKind | undefined;
}

const FLOW_KINDS: readonly FlowKind[] = ["min-cost", "max-flow", "min-cost-max-flow", "partial"];

function checkScenarioOptions(options: ScenarioOptions, own: readonly string[]): void {
  checkOptions(options as SolveOptions, ["maximize", "workers", "queue", "patienceMs", "onNotice", ...own]);
  const { maximize = false, signal, workers, queue, patienceMs = 0, onNotice } = options;
  if (typeof maximize !== "boolean") rejectOption("maximize", "true or false", maximize);
  if (signal && typeof signal.addEventListener !== "function") rejectOption("signal", "an AbortSignal", signal);
  if (typeof patienceMs !== "number" || !(patienceMs >= 0)) {
    rejectOption("patienceMs", "a number that is not negative", patienceMs);
  }
  if (onNotice !== undefined && typeof onNotice !== "function") rejectOption("onNotice", "a function", onNotice);
  if (workers !== undefined && queue !== undefined) {
    throw new MillraceError("INVALID_OPTION", "give workers or queue, not both", { field: "workers" });
  }
}

function opener(base: Base, options: ScenarioOptions): OpenExecutor {
  const [id, bytes] = [randomUUID(), encodeBase(base)];
  if (options.queue !== undefined) {
    const address = addressOf(options.queue);
    return (onGrowth) => new QueueExecutor(address, { id, bytes }, options, onGrowth);
  }
  const [shared, threads] = [shareBase(id, bytes), threadCount(options.workers)];
  return () => threadExecutor(shared, threads);
}

function resultsOf(
  base: Base,
  scenarios: Iterable<Scenario<unknown>>,
  options: ScenarioOptions,
): AsyncGenerator<ScenarioResult, void> {
  return sweep(entriesOf(scenarios, FIELDS[base.kind]), opener(base, options), options);
}

/**
 * Solves each scenario as an edit of `problem`, and streams the results in the scenarios' order. The input is read
 * before this returns, and the work starts with the loop over the results. A bad scenario gets the status `"error"`.
 */
export function solveScenarios(
  problem: AnyProblem & { readonly limit?: number | undefined },
  scenarios: Iterable<Scenario>,
  options: FlowScenarioOptions = {},
): AsyncGenerator<ScenarioResult, void> {
  checkScenarioOptions(options, ["kind"]);
  const { maximize = false } = options;
  const kind = oneOf(options.kind ?? "min-cost", FLOW_KINDS, "kind");
  const { limit, ...unlimited } = problem ?? {};
  const data = problemToData(kind === "min-cost-max-flow" ? unlimited : problem);
  if (limit !== undefined && !(typeof limit === "number" && limit >= 0))
    refuse("limit", "a number that is not negative", limit);
  if (kind !== "max-flow" && data.cost === undefined) {
    throw new MillraceError("MISSING_VALUE", "the problem has no cost", { field: "cost" });
  }
  return resultsOf({ kind, maximize, problem: data, limit }, scenarios, { ...options });
}

/** As `solveScenarios`, for a model of `planFlows`. */
export function planScenarios<Arc extends object, Node extends PlanNode = PlanNode>(
  model: PlanModel<Arc, Node>,
  scenarios: Iterable<Scenario<ArcEdit | SiteEdit>>,
  options: ScenarioOptions = {},
): AsyncGenerator<ScenarioResult, void> {
  checkScenarioOptions(options, []);
  const { sites: nodes, lanes } = readModel(model);
  const arcs = Array.from(lanes.cost, (cost, lane) => {
    const [from, to] = [nodes[lanes.from[lane]].id, nodes[lanes.to[lane]].id];
    return { from, to, cost, capacity: lanes.capacity[lane], lower: lanes.lower[lane] };
  });
  return resultsOf({ kind: "plan", maximize: options.maximize ?? false, nodes, arcs }, scenarios, { ...options });
}
