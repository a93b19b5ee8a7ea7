// Eliminates nodes for as long as a reduction applies, hands the rest to the engine, and undoes the reductions in reverse.
// Fixed arcs drop out on the way. Trees and chains vanish whole, in linear time.

import { NodeQueue, type Task } from "@millrace/solver-kit";
import { type CostNetwork, type CostOutcome, costLimit, inWindows, WINDOW } from "@millrace/solver-kit/internal";
import type { MinCostEngine } from "../../algorithms/engine.js";
import { MOST_ARCS, REDUCTIONS } from "./reductions.js";
import { isPromising } from "./screening.js";
import { WorkingNetwork } from "./working-network.js";

/** An engine solves fewer arcs than this in less time than it takes to look at them. */
const FEW_ARCS = 512;
/** The share of the arcs that must be likely to go, and then go, to be worth a copy of the network. */
const WORTHWHILE = 0.3;
/** A start is dropped only for a network that has all but vanished. */
const WORTH_A_START = 0.9;
/** A node has lost all its arcs and still has a supply. */
const STRANDED = -1;

/** Eliminates the node if a reduction applies, and queues the neighbours that this may expose. */
function visit(working: WorkingNetwork, node: number, waiting: NodeQueue, costLimit: number): void {
  const arcs = working.arcsIfFew(node, MOST_ARCS);
  for (let i = 0; arcs !== undefined && i < REDUCTIONS.length; i++) {
    if (!REDUCTIONS[i](working, node, arcs, costLimit)) continue;
    working.eliminated[working.eliminatedCount++] = node;
    for (let at = 0; at < arcs.length; at++) {
      const neighbour = working.otherEnd(arcs[at], node);
      if (working.degree[neighbour] <= MOST_ARCS) waiting.offer(neighbour);
    }
    return;
  }
}

/** Visits a window's worth of waiting nodes, or else of those from `first` on. Returns the next of those, or STRANDED. */
function visitSome(working: WorkingNetwork, first: number, waiting: NodeQueue, costLimit: number): number {
  const { degree, supply } = working;
  let next = first;
  for (let step = 0; step < WINDOW && (waiting.size > 0 || next < degree.length); step++) {
    const node = waiting.size > 0 ? waiting.pop() : next++;
    if (degree[node] > 0) visit(working, node, waiting, costLimit);
    if (degree[node] === 0 && supply[node] !== 0) return STRANDED;
  }
  return next;
}

/** Returns nothing if some node's supply cannot be shipped. */
function* reduce(network: CostNetwork, costLimit: number): Task<WorkingNetwork | undefined> {
  const { nodeCount, tail, head, capacity, cost } = network;
  const working = new WorkingNetwork(network.supply, tail.length + 2 * nodeCount);
  const waiting = new NodeQueue(nodeCount);
  yield* inWindows(tail.length, (start, end) => {
    for (let arc = start; arc < end; arc++) working.addArc(tail[arc], head[arc], capacity[arc], cost[arc]);
  });
  // A node of many arcs is looked at only in these two sweeps, and not each time that it loses one.
  for (let sweep = 0; sweep < 2; sweep++) {
    for (let next = 0; next < nodeCount || waiting.size > 0; yield) {
      next = visitSome(working, next, waiting, costLimit);
      if (next === STRANDED) return undefined;
    }
  }
  return working;
}

/** What is left, with the arcs and nodes that it came from. */
function remainder(
  working: WorkingNetwork,
  amountBound: number,
): { network: CostNetwork; arcs: Int32Array; nodes: number[] } {
  const { degree, supply, isOpen, openCount } = working;
  const [nodes, place] = [[] as number[], new Int32Array(degree.length)];
  for (let node = 0; node < degree.length; node++) if (degree[node] > 0) place[node] = nodes.push(node) - 1;
  const [arcs, tail, head] = [0, 1, 2].map(() => new Int32Array(openCount));
  const [capacity, cost] = [0, 1].map(() => new Float64Array(openCount));
  let costBound = 0;
  for (let arc = 0, at = 0; at < openCount; arc++) {
    if (!isOpen[arc]) continue;
    tail[at] = place[working.tail[arc]];
    head[at] = place[working.head[arc]];
    capacity[at] = working.capacity[arc];
    cost[at] = working.cost[arc];
    costBound = Math.max(costBound, Math.abs(cost[at]));
    arcs[at++] = arc;
  }
  const left = Float64Array.from(nodes, (node) => supply[node]);
  return {
    network: { nodeCount: nodes.length, tail, head, capacity, cost, supply: left, amountBound, costBound },
    arcs,
    nodes,
  };
}

/** An infeasible network comes back as `undefined`. Its barrier is then found on the whole, by a maximum flow. */
export function* presolveAndSolve(network: CostNetwork, engine: MinCostEngine): Task<CostOutcome> {
  const arcCount = network.tail.length;
  const share = network.start === undefined ? WORTHWHILE : WORTH_A_START;
  if (arcCount < FEW_ARCS || !isPromising(network, share)) return yield* engine.solve(network);
  const working = yield* reduce(network, costLimit(engine, network.nodeCount));
  if (working === undefined) return undefined;
  if (working.openCount > (1 - share) * arcCount) return yield* engine.solve(network);

  const { network: rest, arcs, nodes } = remainder(working, network.amountBound);
  const solution = yield* engine.solve(rest);
  if (solution?.potential === undefined) return undefined;

  const { flow, eliminated, eliminatedCount } = working;
  const potential = new Float64Array(network.nodeCount);
  for (let at = 0; at < arcs.length; at++) flow[arcs[at]] = solution.flow[at];
  for (let at = 0; at < nodes.length; at++) potential[nodes[at]] = solution.potential[at];
  yield* inWindows(eliminatedCount, (start, end) => {
    for (let at = start; at < end; at++) working.restore(eliminated[eliminatedCount - 1 - at], potential);
  });
  return { ...solution, flow: flow.slice(0, arcCount), potential };
}
