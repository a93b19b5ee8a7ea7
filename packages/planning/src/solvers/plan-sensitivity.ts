import { MillraceError } from "@millrace/core";
import { describeValue, isIdBelow } from "@millrace/core/internal";
import { type ArcSensitivity, type SensitivityInput, sensitivity } from "@millrace/min-cost-flow";
import { rejectOption } from "@millrace/solver-kit";
import { searchOfPlan } from "../explain/limits.js";
import { DEFAULT_TOP, findSavings } from "../explain/savings.js";
import type { PlanModel, PlanNode, PlanOptions } from "../model/model.js";
import { readModel } from "../model/read-model.js";
import { limitAt, networkOf, type PlanNetwork } from "../plan/network.js";
import type { PlanLimit, PlanResult } from "../plan/results.js";
import { Solver } from "../plan/solver.js";

/** `maximize` must be as it was for the plan. */
export interface PlanSensitivityOptions extends PlanOptions {
  /** Positions among the plan's arcs. Default all. */
  readonly arcs?: Iterable<number> | undefined;
  /** How many limits to list. Default 10. */
  readonly top?: number | undefined;
}

/** Under `maximize`, `cost` and its range are gains. */
export interface LaneSensitivity extends Omit<ArcSensitivity, "arc"> {
  /** The position among the plan's arcs. */
  index: number;
  /** "plant → shop". */
  name: string;
}

/** `saving` is above 0, also under `maximize`. */
export interface LimitSensitivity extends PlanLimit, Pick<ArcSensitivity, "saving" | "units"> {}

export interface PlanSensitivity {
  /** A stopped report lists those that were finished. */
  status: "complete" | "stopped";
  /** In the order asked for. */
  arcs: LaneSensitivity[];
  /** The lanes, depots and stock of which more saves most, best first. */
  limits: LimitSensitivity[];
  /** A sentence on the best limit, or "" if there is none. */
  message: string;
}

function refusePlan(reason: string): never {
  throw new MillraceError("INVALID_VALUE", `the plan is not an optimum of this model: ${reason}`, { field: "plan" });
}

/** The flow on the circulation that the plan was read from. Its prices are nearly potentials. */
function flowOfPlan(network: PlanNetwork, plan: PlanResult<unknown>): SensitivityInput {
  const { model, problem, siteArcs, entry, exit, sign } = network;
  if (plan?.status !== "optimal") refusePlan(`its status is ${describeValue(plan?.status)}, not "optimal"`);
  const { status, arcs, nodes, exact } = plan;
  if (arcs?.length !== model.records.length || nodes?.length !== model.sites.length) {
    refusePlan(`it should have ${model.records.length} arcs and ${model.sites.length} nodes`);
  }
  const flow = new Float64Array(problem.cost.length);
  for (let lane = 0; lane < arcs.length; lane++) flow[lane] = arcs[lane].flow;
  for (const [position, { role, site }] of siteArcs.entries()) {
    const { throughput: depot, supplied: stock, unmet: shortage } = nodes[site];
    flow[arcs.length + position] = { depot, stock, shortage, demand: model.sites[site].demand }[role];
  }
  const potential = new Float64Array(problem.graph.nodeCount);
  for (const [site, { price }] of nodes.entries()) {
    potential[entry[site]] = sign * price - model.sites[site].cost;
    potential[exit[site]] = sign * price;
  }
  return { status, flow, potential, exact };
}

function readLanes({ model: { records } }: PlanNetwork, arcs: Iterable<number> = records.keys()): number[] {
  if (typeof arcs !== "object" || !(Symbol.iterator in Object(arcs))) rejectOption("arcs", "a list of positions", arcs);
  return Array.from(arcs, (arc) => {
    if (isIdBelow(arc, records.length)) return arc;
    const message = `arcs names ${describeValue(arc)}, but the plan's arcs have the positions below ${records.length}`;
    throw new MillraceError("UNKNOWN_ARC", message, { field: "arcs" });
  });
}

function asLane(network: PlanNetwork, { arc, ...figures }: ArcSensitivity): LaneSensitivity {
  const lane = { index: arc, name: limitAt(network, arc, "capacity").name, ...figures };
  if (network.sign > 0) return lane;
  const { cost, costRange, reducedCost } = figures;
  const gainRange = { min: 0 - costRange.max, max: 0 - costRange.min };
  return { ...lane, cost: 0 - cost, costRange: gainRange, reducedCost: 0 - reducedCost };
}

/**
 * For lanes, the range of the cost over which `plan` stays optimal and what more capacity saves; and the lanes, depots
 * and stock of which more is worth most. It solves nothing, and throws unless `plan` is an optimum of the model.
 */
export function planSensitivity<Arc extends object, Node extends PlanNode = PlanNode>(
  model: PlanModel<Arc, Node>,
  plan: PlanResult<Arc>,
  options: PlanSensitivityOptions = {},
): PlanSensitivity {
  const { maximize, limit: controls } = new Solver(options, ["arcs", "top"]);
  const { top = DEFAULT_TOP } = options;
  const network = networkOf(readModel(model), maximize);
  const lanes = readLanes(network, options.arcs);
  const search = searchOfPlan(network, flowOfPlan(network, plan));
  const { rates, isStopped, message } = findSavings(search, top, controls());
  const limits = rates.map(({ arc, saving, units }) => ({ ...limitAt(network, arc, "capacity"), saving, units }));
  const ranges =
    lanes.length > 0 ? sensitivity(search.problem, search.result, { ...controls(), arcs: lanes }) : undefined;
  const status = isStopped || ranges?.status === "stopped" ? "stopped" : "complete";
  return { status, arcs: ranges?.arcs.map((entry) => asLane(network, entry)) ?? [], limits, message };
}
