// From positions and units to the caller's ids, names and numbers.

import { idAt, nodeName, spreadById } from "@millrace/core/internal";
import type { CostScale, Feasible, SupplyProblem, Task } from "@millrace/solver-kit";
import {
  type PotentialOptions,
  type PricedSolution,
  type ScaledProblem,
  unscaleOptimum,
} from "@millrace/solver-kit/internal";
import type { OptimalMinCostFlow, UnboundedMinCostFlow } from "../problems/results.js";

const NAMED_AT_MOST = 8;

export function* explainOptimal(
  scaled: ScaledProblem,
  found: Feasible<PricedSolution>,
  algorithm: string,
  options: PotentialOptions = {},
): Task<OptimalMinCostFlow> {
  const { arcs, nodes } = scaled.problem.graph;
  const { total, potential } = yield* unscaleOptimum(scaled, found, options);
  return {
    status: "optimal",
    algorithm: found.solution.algorithm ?? algorithm,
    ...total,
    flow: spreadById(arcs, found.flow),
    potential: spreadById(nodes, potential),
    slack: spreadById(nodes, found.slack),
  };
}

export function explainUnbounded(
  { graph, original }: SupplyProblem,
  arcs: readonly number[],
  { grid, units }: CostScale,
  algorithm: string,
): UnboundedMinCostFlow {
  const name = (arc: number): string => nodeName(original, idAt(graph.nodes, graph.tail[arc]));
  const stops = arcs.slice(0, NAMED_AT_MOST).map(name);
  if (arcs.length > NAMED_AT_MOST) stops.push(`… (${arcs.length - NAMED_AT_MOST} more)`);
  const gain = grid.fromBigUnits(arcs.reduce((sum, arc) => sum - BigInt(units[arc]), 0n));
  const saving = grid.exact ? gain : Number(gain.toPrecision(9));
  const message = `Each unit sent around ${stops.join(" → ")} → ${stops[0]} lowers the cost by ${saving}, and no capacity limits it.`;
  return { status: "unbounded", algorithm, cycle: arcs.map((arc) => idAt(graph.arcs, arc)), message };
}
