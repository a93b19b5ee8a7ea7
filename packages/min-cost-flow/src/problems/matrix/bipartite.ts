// A transport problem as a network: a node for each row, one for each column, and an unlimited arc for each listed pair.
//
// A supply type alone would let any node take up slack, so a row with cheap pairs could ship more than it has. Where
// something is to be left over, a hub therefore feeds the rows and drains the columns, over arcs as wide as their masses.

import { StaticDigraph, type SupplyType } from "@millrace/core";
import { lengthened } from "@millrace/core/internal";
import type { Task } from "@millrace/solver-kit";
import type { Infeasible } from "@millrace/solver-kit/internal";
import type { MinCostEngine } from "../../algorithms/engine.js";
import { minCostFlowTask, type Plan } from "../../pipeline/run.js";
import type { MinCostFlowWarmStart } from "../options.js";
import type { OptimalMinCostFlow } from "../results.js";
import type { PairList } from "./pair-list.js";
import type { InfeasibleMatrix } from "./results.js";
import { excess, type Masses } from "./transport.js";
import type { OptimalTransport } from "./transport-results.js";

/** Node `i` is row `i`, and the columns follow, and then any hub. The pairs' arcs come first, and then the hub's by node. */
interface Bipartite {
  readonly graph: StaticDigraph;
  readonly cost: Float64Array;
  readonly names: (node: number) => string;
  readonly supplyType: SupplyType;
  readonly supply?: Float64Array;
  readonly lower?: Float64Array;
  readonly capacity?: Float64Array;
}

export type Blockage = Omit<InfeasibleMatrix, "message">;

/** The parts of an earlier answer, any of which may be missing or not fit. */
export type EarlierPlan = Partial<Pick<OptimalTransport, "plan" | "rowDual" | "columnDual">>;

function networkOf({ supply, demand, supplyType }: Masses, listed: PairList): Bipartite {
  const rows = supply.length;
  const surplus = excess(supply, demand);
  const hasHub = surplus !== 0 && supplyType === (surplus > 0 ? "leq" : "geq");
  const hub = rows + demand.length;
  const names = (node: number): string => (node < rows ? `row ${node}` : `column ${node - rows}`);
  if (!hasHub) {
    const { tail, head, cost } = listed;
    const signed = new Float64Array(hub);
    for (let node = 0; node < hub; node++) signed[node] = node < rows ? supply[node] : 0 - demand[node - rows];
    return { graph: StaticDigraph.fromArrays(hub, tail, head), cost, names, supplyType, supply: signed };
  }
  const pairs = listed.cost.length;
  const arcCount = pairs + hub;
  const [tail, head] = [listed.tail, listed.head].map((ends) => lengthened(ends, arcCount));
  const cost = lengthened(listed.cost, arcCount);
  const [lower, capacity] = [new Float64Array(arcCount), new Float64Array(arcCount).fill(Infinity)];
  for (let node = 0, arc = pairs; node < hub; node++, arc++) {
    const isRow = node < rows;
    [tail[arc], head[arc], capacity[arc]] = isRow ? [hub, node, supply[node]] : [node, hub, demand[node - rows]];
    if (isRow === (supplyType === "geq")) lower[arc] = capacity[arc];
  }
  return { graph: StaticDigraph.fromArrays(hub + 1, tail, head), cost, names, supplyType: "eq", lower, capacity };
}

function startFrom(
  { plan, rowDual, columnDual }: EarlierPlan,
  { supply, demand }: Masses,
  network: Bipartite,
): MinCostFlowWarmStart | undefined {
  if (!Array.isArray(plan)) return undefined;
  const [rows, columns] = [supply.length, demand.length];
  const { sources, targets, nodeCount } = network.graph;
  const hub = rows + columns;
  const [byCell, through] = [new Map<number, number>(), new Float64Array(hub)];
  for (const pair of plan) if (pair?.column < columns) byCell.set(pair.row * columns + pair.column, pair.amount);
  const flow = new Float64Array(sources.length);
  for (let arc = 0; arc < flow.length; arc++) {
    const [from, to] = [sources[arc], targets[arc]];
    if (from === hub || to === hub) flow[arc] = through[Math.min(from, to)];
    else {
      flow[arc] = byCell.get(from * columns + to - rows) ?? 0;
      through[from] += flow[arc];
      through[to] += flow[arc];
    }
  }
  const potential = new Float64Array(nodeCount);
  for (let row = 0; row < rows; row++) potential[row] = -(rowDual?.[row] ?? 0);
  for (let column = 0; column < columns; column++) potential[rows + column] = columnDual?.[column] ?? 0;
  return { flow, potential };
}

function planOf(problem: Masses, { graph, lower }: Bipartite, result: OptimalMinCostFlow): OptimalTransport {
  const { supply, demand, supplyType } = problem;
  const rows = supply.length;
  const { flow, potential, slack: _, ...total } = result;
  const hub = rows + demand.length;
  const pairs = lower === undefined ? flow.length : flow.length - hub;
  const plan: OptimalTransport["plan"] = [];
  for (let arc = 0; arc < pairs; arc++) {
    if (flow[arc] > 0) plan.push({ row: graph.sources[arc], column: graph.targets[arc] - rows, amount: flow[arc] });
  }
  const left = (mass: number, node: number): number => (lower === undefined ? 0 : excess([mass], [flow[pairs + node]]));

  // The side that may be left over has duals of at most 0. One that is above has no pair in use, and so may fall.
  const [rowCeiling, columnCeiling] = ["leq", "geq"].map((type) => (supplyType === type ? 0 : Infinity));
  return {
    ...total,
    plan,
    unusedSupply: supply.map(left),
    unmetDemand: demand.map((mass, column) => left(mass, rows + column)),
    rowDual: supply.map((_, row) => Math.min(rowCeiling, 0 - potential[row])),
    columnDual: demand.map((_, column) => Math.min(columnCeiling, potential[rows + column])),
  };
}

/** Those of the side that is stuck, with every partner that they are listed with. */
function blockageOf(
  problem: Masses,
  pairs: PairList,
  { algorithm, barrier, barrierKind: found }: Infeasible,
): Blockage {
  const { supply, demand, supplyType } = problem;
  const [rows, columns] = [supply.length, demand.length];
  const barrierKind = ({ geq: "surplus", leq: "deficit", eq: found } as const)[supplyType];
  const inside = new Uint8Array(rows + columns + 1);
  for (const node of barrier) inside[node] = 1;
  // In a network with a hub, a barrier of one kind is the complement of a barrier of the other.
  const isStuck = (mass: number, node: number): boolean =>
    mass > 0 && Boolean(inside[node]) === (barrierKind === found);
  const isSurplus = barrierKind === "surplus";
  const [own, partner] = isSurplus ? [pairs.tail, pairs.head] : [pairs.head, pairs.tail];
  const isMember = [...supply, ...demand].map((mass, node) => node < rows === isSurplus && isStuck(mass, node));
  for (let pair = 0; pair < own.length; pair++) isMember[partner[pair]] ||= isMember[own[pair]];
  const stuckRows = Array.from(supply.keys()).filter((row) => isMember[row]);
  const stuckColumns = Array.from(demand.keys()).filter((column) => isMember[rows + column]);
  const surplus = excess(
    stuckRows.map((row) => supply[row]),
    stuckColumns.map((column) => demand[column]),
  );
  return {
    status: "infeasible",
    algorithm,
    barrier: { rows: stuckRows, columns: stuckColumns },
    barrierKind,
    shortfall: Math.abs(surplus),
  };
}

/** As if the pairs that are not listed were forbidden. */
export function* solveOnPairs(
  problem: Masses,
  pairs: PairList,
  engine: MinCostEngine,
  earlier: EarlierPlan | undefined,
  onPotentials?: Plan["onPotentials"],
): Task<OptimalTransport | Blockage> {
  const network = networkOf(problem, pairs);
  const hub = network.lower && problem.supply.length + problem.demand.length;
  const result = yield* minCostFlowTask(network, {
    engine,
    warmStart: earlier && startFrom(earlier, problem, network),
    origin: hub,
    onPotentials,
  });
  // Every cycle passes through the hub, whose arcs are limited, so the problem is never unbounded.
  return result.status === "optimal"
    ? planOf(problem, network, result)
    : blockageOf(problem, pairs, result as Infeasible);
}
