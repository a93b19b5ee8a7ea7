// Scales and reduces a problem for a kept simplex, leaving room for the edits to come.

import { lengthened } from "@millrace/core/internal";
import { Grid, largestSize, Reduction, type StandardForm, type Task } from "@millrace/solver-kit";
import {
  type CostedProblem,
  type CostLimits,
  type CostNetwork,
  type CostSolution,
  callersPotentials,
  closeGaps,
  type ScaledProblem,
  scaleProblem,
} from "@millrace/solver-kit/internal";
import { NARROW, WIDE, type Width } from "../algorithms/network-simplex/kept-simplex.js";
import { startOnForm } from "../pipeline/warm-start.js";

/** Amounts and paths may grow this many times before they need a wider kernel or another grid. */
const HEADROOM = 4;
/** Potentials that lie further apart than this many of the largest cost may hold gaps that earlier costs left. */
const LONG_PATH = 64;
/** With rounded costs, a flow this many times the others may be going round a cycle that only rounding makes a gain. */
const RUNAWAY: number = 2 ** 16;

/** A problem on its grids, and the network that stands for it. */
export interface Layout {
  readonly scaled: ScaledProblem;
  /** The problem's arcs, then spare ones, and from `firstSlackArc` on one for each node, if supplies do not balance. */
  readonly network: CostNetwork;
  readonly firstSlackArc: number;
  /** By arc: the lower bound in units, which the network's flow comes on top of. */
  readonly floor: Float64Array;
  /** The units of supply that were dropped as rounding. */
  readonly forgiven: number;
}

/** The floor of an arc, and its capacity above that. `amountBound` stands in for any larger one. */
export function boundsInUnits(lower: number, capacity: number, grid: Grid, amountBound: number): [number, number] {
  const floor = grid.toUnits(lower, "down");
  return [floor, capacity === lower ? 0 : Math.min(grid.toUnits(capacity, "up") - floor, amountBound)];
}

function withoutGaps({ given }: CostedProblem, start: CostSolution, largestCost: number): CostSolution {
  if (largestSize(start.potential) <= LONG_PATH * largestCost) return start;
  const potential = start.potential.slice();
  closeGaps(potential, largestCost);
  return { flow: start.flow, potential: callersPotentials(given, potential, Grid.decimal(0)) };
}

/** The start tells how long paths really are, which allows a finer grid than the longest possible path would. */
function limitsFor(pathInCosts: number): CostLimits {
  return {
    name: "network-simplex",
    amountLimit: () => WIDE.amount / HEADROOM,
    pathCostLimit: (nodeCount) => (WIDE.cost / Math.min(Math.max(1, pathInCosts), nodeCount + 1)) * (nodeCount + 1),
  };
}

/** The form's arcs with spare ones before those of the slack. */
function spaced<Values extends Int32Array | Float64Array>(values: Values, arcCount: number, spare: number): Values {
  const wider = lengthened(values.subarray(0, arcCount) as Values, values.length + spare);
  wider.set(values.subarray(arcCount), arcCount + spare);
  return wider;
}

function fitsNarrow(form: StandardForm, { costs }: ScaledProblem, start: CostSolution): boolean {
  return (
    HEADROOM * form.amountBound < NARROW.amount &&
    costs.bound < NARROW.cost &&
    HEADROOM * largestSize(start.potential) < NARROW.pathCost
  );
}

/** Undefined if the problem is unbounded, or has to be solved in stages. */
export function* layOut(
  problem: CostedProblem,
  earlier: CostSolution,
  spare: number,
  mustBeWide: boolean,
): Task<{ layout: Layout; width: Width } | undefined> {
  const largestCost = Math.max(problem.extent.most, -problem.extent.least);
  const closed = withoutGaps(problem, earlier, largestCost);
  const scaled = yield* scaleProblem(problem, limitsFor(largestSize(closed.potential) / (largestCost || 1)));
  const { amounts, costs, cycle } = scaled;
  if (cycle !== undefined || !amounts.fits || !(costs.units instanceof Float64Array)) return undefined;

  const { form, forgiven } = new Reduction(scaled.problem, amounts);
  const start = startOnForm(form, costs.grid, closed) as CostSolution;
  const width = !mustBeWide && fitsNarrow(form, scaled, start) ? NARROW : WIDE;
  const ordinary = Math.max(largestSize(form.supply), largestSize(start.flow), 1);
  const amountBound = Math.min(width.amount / 2, costs.grid.exact ? Infinity : RUNAWAY * ordinary);
  yield;

  const { lower, capacity: top, supply: given } = scaled.problem;
  const arcCount = top.length;
  const [tail, head] = [spaced(form.tail, arcCount, spare), spaced(form.head, arcCount, spare)];
  const capacity = new Float64Array(tail.length).fill(amountBound, arcCount + spare);
  const floor = new Float64Array(arcCount + spare);
  for (let arc = 0; arc < arcCount; arc++) {
    [floor[arc], capacity[arc]] = boundsInUnits(lower?.[arc] ?? 0, top[arc], amounts.grid, amountBound);
  }
  const cost = lengthened(costs.units, tail.length);
  const flow = spaced(start.flow, arcCount, spare);
  for (let arc = arcCount + spare; arc < flow.length; arc++) flow[arc] = Math.min(flow[arc], amountBound);
  // The slack node is always there, to hold an imbalance that the supply type forbids.
  const nodeCount = given.length + 1;
  const [supply, potential] = [form.supply, start.potential].map((byNode) => lengthened(byNode, nodeCount));
  const network = {
    nodeCount,
    tail,
    head,
    capacity,
    cost,
    supply,
    amountBound,
    costBound: width.cost,
    start: { flow, potential },
  };
  return { layout: { scaled, network, firstSlackArc: arcCount + spare, floor, forgiven }, width };
}
