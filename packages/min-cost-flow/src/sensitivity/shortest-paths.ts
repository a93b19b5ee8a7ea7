// The length of the shortest paths between two nodes of the residual graph, and how much they carry together.
//
// A search grows from each end, and the one that has done less work takes the next turn (after Pohl, "Bi-directional
// search", 1971). The search from the root is kept for the next question. All nodes of a cluster are no distance apart,
// so it serves any root in that cluster, and two searches have met as soon as both have touched one cluster.

import { type MaxFlowProblem, StaticDigraph } from "@millrace/core";
import { automaticEngine, maxFlowTask } from "@millrace/max-flow/internal";
import { Pace, type Task } from "@millrace/solver-kit";
import { asStep } from "@millrace/solver-kit/internal";
import type { Lengths } from "./lengths.js";
import { isFree, type ResidualGraph } from "./residual-graph.js";
import { type MeasuredEdges, NONE, Search } from "./search.js";

/** Room like `Number.MAX_VALUE` is meant to be unlimited, and a sum of it would overflow. */
const UNLIMITED: number = 2 ** 990;

export class ShortestPaths<Length extends number | bigint> {
  private readonly graph: ResidualGraph;
  private readonly lengths: Lengths<Length>;
  private readonly inward: MeasuredEdges<Length>;
  private readonly fromRoot: Search<Length>;
  private readonly fromGoal: Search<Length>;
  private readonly eachAlone: Int32Array;
  /** By node: its id in the latest tight network, if it is in that. */
  private readonly rank: Int32Array;
  private readonly pace: Pace = new Pace();
  /** The cluster whose distances `fromRoot` holds. */
  private kept: number = NONE;

  /** With `outward` and `inward` exchanged, the paths lead to the root instead of from it. */
  constructor(
    graph: ResidualGraph,
    lengths: Lengths<Length>,
    outward: MeasuredEdges<Length>,
    inward: MeasuredEdges<Length>,
  ) {
    this.graph = graph;
    this.lengths = lengths;
    this.inward = inward;
    this.fromRoot = new Search(outward, lengths.units);
    this.fromGoal = new Search(inward, lengths.units);
    this.eachAlone = graph.cluster.map((_, node) => node);
    this.rank = new Int32Array(graph.nodeCount);
  }

  /**
   * Undefined if no path is shorter than `limit`. The path is to close a cycle with `arc`, if one is given, and so
   * must not undo it: that matters only where the arc has room both ways, and then may hold its cluster together.
   */
  *length(
    root: number,
    goal: number,
    arc: number = NONE,
    limit: Length = Infinity as Length,
  ): Task<Length | undefined> {
    const { fromRoot, fromGoal, graph } = this;
    const { add, min } = this.lengths.units;
    const without = arc !== NONE && isFree(graph.room, arc) ? arc : NONE;
    const place = without === NONE ? graph.cluster : this.eachAlone;
    if (without !== NONE || place[root] !== this.kept) {
      fromRoot.start(root, place, without);
      this.kept = without === NONE ? place[root] : NONE;
    }
    fromGoal.start(goal, place, without);
    let best = min(fromRoot.nearest[place[goal]], limit);
    for (let lead = 0; fromRoot.next !== NONE && fromGoal.next !== NONE; ) {
      if (add(fromRoot.distance[fromRoot.next], fromGoal.distance[fromGoal.next]) >= best) break;
      const isRootsTurn = lead + fromRoot.nextWork <= fromGoal.nextWork;
      const work = isRootsTurn ? fromRoot.nextWork : fromGoal.nextWork;
      lead += isRootsTurn ? work : -work;
      best = isRootsTurn ? fromRoot.scan(fromGoal, best) : fromGoal.scan(fromRoot, best);
      if (this.pace.due(work)) yield;
    }
    if (this.pace.due()) yield;
    return best < limit ? best : undefined;
  }

  /** The maximum flow over the paths whose `length` has just been found, with no arc left out. */
  *width(root: number, goal: number, length: Length): Task<number> {
    if (root === goal) return Infinity;
    const { fromRoot } = this;
    const radius = this.lengths.units.add(length, this.lengths.tie);
    while (fromRoot.next !== NONE && fromRoot.distance[fromRoot.next] <= radius) {
      if (this.pace.due(fromRoot.nextWork)) yield;
      fromRoot.scan(this.fromGoal, length);
    }
    const request = { flow: false, side: "smallest" } as const;
    const plan = { engine: automaticEngine, request, warmStart: undefined, snapshot: false };
    const cut = yield* asStep(maxFlowTask(this.tightNetwork(root, goal), plan));
    return cut.status === "optimal" ? cut.value : Infinity;
  }

  /** The edges that lie on a shortest path, found by walking back from the goal. */
  private tightNetwork(root: number, goal: number): MaxFlowProblem {
    const { rank } = this;
    const { distance } = this.fromRoot;
    const { first, head, edge, length } = this.inward;
    const { units, tie } = this.lengths;
    const [nodes, sources, targets, capacity]: number[][] = [[], [], [], []];
    const idOf = (node: number): number => {
      if (nodes[rank[node]] !== node) rank[node] = nodes.push(node) - 1;
      return rank[node];
    };
    const [source, sink] = [idOf(root), idOf(goal)];
    for (let id = sink; id < nodes.length; id++) {
      const reach = units.add(distance[nodes[id]], tie);
      for (let slot = first[nodes[id]], end = first[nodes[id] + 1]; slot < end; slot++) {
        if (distance[head[slot]] > units.subtract(reach, length[slot])) continue;
        const room = this.graph.room[edge[slot]];
        sources.push(idOf(head[slot]));
        targets.push(id);
        capacity.push(room < UNLIMITED ? room : Infinity);
      }
    }
    return { graph: StaticDigraph.fromArrays(nodes.length, sources, targets), capacity, source, sink };
  }
}
