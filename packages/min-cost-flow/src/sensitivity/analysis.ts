// Sensitivity analysis by shortest paths (Ahuja, Magnanti and Orlin, "Network Flows", 1993). A flow is optimal while
// its residual graph has no negative cycle. So an arc's cost may fall until the cheapest way back from its head to its
// tail makes such a cycle with it, and may rise until it passes the cheapest other way from its tail to its head. More
// capacity opens the first of these cycles, and saves what that gains until the cheapest ways back are all full.
// Nothing here depends on a basis, or on which optimal potentials measure the lengths.

import { idAt } from "@millrace/core/internal";
import type { Task } from "@millrace/solver-kit";
import { edgeLengths, type Lengths } from "./lengths.js";
import type { Optimum } from "./optimum.js";
import { against, along, type ResidualGraph } from "./residual-graph.js";
import { ShortestPaths } from "./shortest-paths.js";
import type { ArcSensitivity, NodeSensitivity, ShadowPrice } from "./types.js";

/** One end of a cost range, and how far it is from the cost. */
interface RangeEnd {
  readonly end: number;
  readonly margin: number;
}

/** Arcs and nodes are given by position. Each search has its root at an arc's head, or at the node that balances. */
export class Analysis<Length extends number | bigint> {
  private readonly optimum: Optimum;
  private readonly graph: ResidualGraph;
  private readonly lengths: Lengths<Length>;
  private readonly fromRoot: ShortestPaths<Length>;
  private readonly toRoot: ShortestPaths<Length>;

  constructor(optimum: Optimum, graph: ResidualGraph, lengths: Lengths<Length>) {
    const { units, reduced } = lengths;
    const [leaving, entering] = [graph.leaving, graph.entering].map((edges) => ({
      ...edges,
      length: edgeLengths(units, edges, reduced, units.zero),
    }));
    this.optimum = optimum;
    this.graph = graph;
    this.lengths = lengths;
    this.fromRoot = new ShortestPaths(graph, lengths, leaving, entering);
    this.toRoot = new ShortestPaths(graph, lengths, entering, leaving);
  }

  *ofArc(arc: number): Task<ArcSensitivity> {
    const { arcs, flow, cost } = this.optimum;
    const { room, tail, head } = this.graph;
    const { units } = this.lengths;
    const [canRise, canFall] = [room[along(arc)] > 0, room[against(arc)] > 0];
    const saving = canRise ? undefined : yield* this.saving(arc, units.zero);
    const width =
      saving === undefined ? Infinity : yield* this.fromRoot.width(head[arc], tail[arc], this.wayBack(arc, saving));
    const back = canRise ? yield* this.fromRoot.length(head[arc], tail[arc], arc) : undefined;
    const around = canFall ? yield* this.toRoot.length(head[arc], tail[arc], arc) : undefined;
    const low = this.rangeEnd(arc, back === undefined ? undefined : units.subtract(units.zero, back), -Infinity);
    const high = this.rangeEnd(arc, around, Infinity);
    return {
      arc: idAt(arcs, arc),
      flow: flow[arc],
      cost: cost[arc],
      costRange: { min: low.end, max: high.end },
      reducedCost: canRise === canFall ? 0 : (canRise ? low : high).margin,
      saving: saving === undefined ? 0 : units.toNumber(saving),
      units: width,
    };
  }

  *ofNode(node: number, balancedAt: number): Task<NodeSensitivity> {
    const { nodes, supply, slack } = this.optimum;
    const { units, potential } = this.lengths;
    const rise = units.subtract(potential[node], potential[balancedAt]);
    return {
      node: idAt(nodes, node),
      supply: supply[node],
      slack: slack[node],
      moreSupply: yield* this.price(this.toRoot, balancedAt, node, units.subtract(units.zero, rise)),
      lessSupply: yield* this.price(this.fromRoot, balancedAt, node, rise),
    };
  }

  /** The `top` of the arcs whose capacity saves most. A reduced cost bounds a saving, so most need no search. */
  *mostSaving(arcs: readonly number[], top: number): Task<number[]> {
    const { units, reduced } = this.lengths;
    const promising = [...new Set(arcs.filter((arc) => reduced[arc] < units.zero))];
    promising.sort((a, b) => Number(reduced[a] > reduced[b]) - Number(reduced[a] < reduced[b]));
    const best: { arc: number; saving: Length }[] = [];
    for (const arc of top > 0 ? promising : []) {
      const saving = yield* this.saving(arc, best.length < top ? units.zero : best[top - 1].saving);
      if (saving === undefined) continue;
      let place = best.length;
      while (place > 0 && best[place - 1].saving < saving) place--;
      best.splice(place, 0, { arc, saving });
      if (best.length > top) best.pop();
    }
    return best.map(({ arc }) => arc);
  }

  /** The reduced length of the way back with which a unit more on the arc saves this much, and the other way round. */
  private wayBack(arc: number, saving: Length): Length {
    const { units, reduced } = this.lengths;
    return units.subtract(units.zero, units.add(reduced[arc], saving));
  }

  /** Of a full arc. Undefined unless it is above `toBeat`. */
  private *saving(arc: number, toBeat: Length): Task<Length | undefined> {
    const { tail, head } = this.graph;
    const { units, tie } = this.lengths;
    const limit = this.wayBack(arc, units.add(toBeat, tie));
    const back = limit > units.zero ? yield* this.fromRoot.length(head[arc], tail[arc], arc, limit) : undefined;
    return back === undefined ? undefined : this.wayBack(arc, back);
  }

  /** The cost at which the arc's reduced cost would be `reducedAtEnd`; without one, the end is `open`. */
  private rangeEnd(arc: number, reducedAtEnd: Length | undefined, open: number): RangeEnd {
    if (reducedAtEnd === undefined) return { end: open, margin: -open };
    const { tail, head } = this.graph;
    const { units, potential, reduced } = this.lengths;
    const margin = this.unlessTied(units.subtract(reduced[arc], reducedAtEnd));
    const end = units.add(reducedAtEnd, units.subtract(potential[head[arc]], potential[tail[arc]]));
    return { end: margin === 0 ? this.optimum.cost[arc] : this.unlessTied(end), margin };
  }

  /** `rise` is the potential at the end of the paths less that at their start. */
  private *price(paths: ShortestPaths<Length>, root: number, node: number, rise: Length): Task<ShadowPrice> {
    const length = yield* paths.length(root, node);
    if (length === undefined) return { cost: Infinity, units: 0 };
    const cost = this.unlessTied(this.lengths.units.add(length, rise));
    return { cost, units: yield* paths.width(root, node, length) };
  }

  /** In the caller's numbers, and 0 if it is that on paper. */
  private unlessTied(length: Length): number {
    const { units, tie } = this.lengths;
    return length > tie || length < -tie ? units.toNumber(length) : 0;
  }
}
