// Drives the network simplex kernel. The algorithm itself is in kernel/network-simplex.

import { oneOf } from "@millrace/core/internal";
import { feasibleFlow, preflowEngine } from "@millrace/max-flow/internal";
import { Kernel, type Task } from "@millrace/solver-kit";
import type { CostNetwork, CostOutcome, CostSolution, CostSolver, Shortfall } from "@millrace/solver-kit/internal";
import { narrow, script, wide } from "../../generated/network-simplex.js";
import type { MinCostEngine } from "../engine.js";
import {
  buildBasis,
  INFEASIBLE,
  NARROW_AMOUNT,
  NARROW_COST,
  NARROW_PATH_COST,
  OPTIMAL,
  OVERFLOW,
  PIVOT_RULES,
  RUNNING,
  WORK_PER_SLICE,
} from "./driver.js";
import { DrainForecast } from "./forecast.js";
import { type SimplexExports, type SimplexInstance, storeSolution } from "./transfer.js";

export type PivotRule = (typeof PIVOT_RULES)[number];

export interface NetworkSimplexOptions {
  /** How the entering arc is chosen. Default `"block-search"`. */
  readonly pivotRule?: PivotRule | undefined;
}

const narrowKernel: Kernel<SimplexExports> = /* @__PURE__ */ new Kernel(narrow, script);
const wideKernel: Kernel<SimplexExports> = /* @__PURE__ */ new Kernel(wide, script);

interface Settings {
  readonly rule: number;
  /** Whether to stop, with the status still RUNNING, if the demand is being met too slowly. */
  readonly mayStall: boolean;
}

interface Outcome extends CostSolution {
  readonly status: number;
}

/**
 * `pathCost` is taken to be above the cost of every path. If it is not, "infeasible" may be wrong. Undefined if the
 * start is too far from balanced for the kernel's width.
 */
function* simplex(
  instance: SimplexInstance,
  network: CostNetwork,
  { rule, mayStall }: Settings,
  pathCost: number,
): Task<Outcome | undefined> {
  const { nodeCount, tail } = network;
  const kernel = instance.exports;
  if (!(yield* buildBasis(instance, network, rule, pathCost))) return undefined;
  const forecast = mayStall ? new DrainForecast(kernel.unmetDemand) : undefined;
  const passesPerSlice = WORK_PER_SLICE / (nodeCount + tail.length);
  let status = kernel.run(WORK_PER_SLICE);
  for (let slices = 1; status === RUNNING && !forecast?.isStalled(slices * passesPerSlice); slices++) {
    yield;
    status = kernel.run(WORK_PER_SLICE);
  }
  const { flow, potential } = yield* storeSolution(instance, network);
  return { status, flow, potential };
}

/** The 32-bit kernel goes first whenever single numbers fit. If their sums turn out not to, the 64-bit one takes over. */
function* inNarrowest(given: CostNetwork, settings: Settings): Task<Outcome> {
  let network = given;
  const pathCost = network.costBound * network.nodeCount + 1;
  if (network.amountBound < NARROW_AMOUNT && network.costBound < NARROW_COST) {
    const assumed = Math.min(pathCost, NARROW_PATH_COST);
    const outcome = yield* narrowKernel.run((instance) => simplex(instance, network, settings, assumed));
    const isDoubtful = outcome?.status === OVERFLOW || (outcome?.status === INFEASIBLE && assumed < pathCost);
    if (outcome !== undefined && !isDoubtful) return outcome;
    network = { ...network, start: outcome ?? network.start };
  }
  for (; ; network = { ...network, start: undefined }) {
    const outcome = yield* wideKernel.run((instance) => simplex(instance, network, settings, pathCost));
    if (outcome !== undefined) return outcome;
  }
}

/** A feasible flow that takes no notice of the costs. */
export function* anyFlow(network: CostNetwork): Task<CostSolution | Shortfall> {
  const { flow, shortfall, algorithm } = yield* feasibleFlow(network, preflowEngine);
  return shortfall > 0 ? { flow } : { flow, potential: new Float64Array(network.nodeCount), algorithm };
}

/**
 * After a stall the simplex starts again from `initialFlow`, which must be feasible and need not be optimal. What it had
 * shipped by then is the easy part, and going on from that was measured to save nothing.
 */
function* solve(network: CostNetwork, rule: number, initialFlow: CostSolver): Task<CostOutcome> {
  let outcome = yield* inNarrowest(network, { rule, mayStall: network.start === undefined });
  if (outcome.status === RUNNING) {
    const start = yield* initialFlow(network);
    if (start?.potential === undefined) return start;
    outcome = yield* inNarrowest({ ...network, start }, { rule, mayStall: false });
  }
  return outcome.status === OPTIMAL ? outcome : { flow: outcome.flow };
}

export function networkSimplexEngine(
  { pivotRule = "block-search" }: NetworkSimplexOptions = {},
  initialFlow: CostSolver = anyFlow,
): MinCostEngine {
  const rule = PIVOT_RULES.indexOf(oneOf(pivotRule, PIVOT_RULES, "pivotRule"));
  return {
    name: "network-simplex",
    amountLimit: () => 2 ** 52,
    pathCostLimit: () => 2 ** 50,
    maxFlowEngine: preflowEngine,
    solve: (network) => solve(network, rule, initialFlow),
  };
}
