// The ways in which a flow can change. Edge 2a sends more along arc a, and edge 2a + 1 sends less. The problem's arcs
// are followed by one for each node's slack, which joins it to one more node.

import { groupBy } from "@millrace/core/internal";
import { decimalSum, type EdgeLists, type Topology, withSlackArcs } from "@millrace/solver-kit";
import type { Optimum } from "./optimum.js";

/** The edges with room, grouped by one of their ends. `head` is the other end. */
export interface OpenEdges extends EdgeLists {
  readonly edge: Int32Array;
}

export interface ResidualGraph extends Topology {
  /** By edge. */
  readonly room: Float64Array;
  readonly leaving: OpenEdges;
  readonly entering: OpenEdges;
  /** By node: one node that stands for all those joined to it by arcs with room both ways. */
  readonly cluster: Int32Array;
}

export const along = (arc: number): number => 2 * arc;
export const against = (arc: number): number => 2 * arc + 1;
export const arcOf = (edge: number): number => edge >> 1;
export const isAgainst = (edge: number): boolean => (edge & 1) === 1;

/** Whether the arc's flow is strictly between its bounds. */
export function isFree(room: Float64Array, arc: number): boolean {
  return room[along(arc)] > 0 && room[against(arc)] > 0;
}

function roomOf({ flow, lower, capacity, slack, supplyType, residue }: Optimum): Float64Array {
  const between = (low: number, high: number): number => {
    const isPlain = low === 0 || high === Infinity || (Number.isSafeInteger(low) && Number.isSafeInteger(high));
    const gap = isPlain ? high - low : decimalSum(Float64Array.of(high, -low));
    return gap > residue ? gap : 0;
  };
  const room = new Float64Array(2 * (flow.length + slack.length));
  for (let arc = 0; arc < flow.length; arc++) {
    room[along(arc)] = between(flow[arc], capacity[arc]);
    room[against(arc)] = between(lower[arc], flow[arc]);
  }
  for (let node = 0; node < slack.length && supplyType !== "eq"; node++) {
    room[along(flow.length + node)] = Infinity;
    room[against(flow.length + node)] = between(0, supplyType === "geq" ? slack[node] : -slack[node]);
  }
  return room;
}

function openEdges({ nodeCount, tail, head }: Topology, room: Float64Array): [OpenEdges, OpenEdges] {
  const [open, from, to] = [0, 0, 0].map(() => new Int32Array(room.length));
  let count = 0;
  for (let edge = 0; edge < room.length; edge++) {
    if (room[edge] === 0) continue;
    open[count] = edge;
    from[count] = (isAgainst(edge) ? head : tail)[arcOf(edge)];
    to[count++] = (isAgainst(edge) ? tail : head)[arcOf(edge)];
  }
  const groupedBy = (near: Int32Array, far: Int32Array): OpenEdges => {
    const { first, items: edge } = groupBy(near.subarray(0, count), nodeCount);
    const farEnd = new Int32Array(count);
    for (let slot = 0; slot < count; slot++) {
      farEnd[slot] = far[edge[slot]];
      edge[slot] = open[edge[slot]];
    }
    return { nodeCount, first, head: farEnd, edge };
  };
  return [groupedBy(from, to), groupedBy(to, from)];
}

function clustersOf({ nodeCount, first, head, edge }: OpenEdges, room: Float64Array): Int32Array {
  const cluster = new Int32Array(nodeCount).fill(-1);
  for (let root = 0; root < nodeCount; root++) {
    if (cluster[root] >= 0) continue;
    cluster[root] = root;
    const members = [root];
    for (const node of members) {
      for (let slot = first[node]; slot < first[node + 1]; slot++) {
        if (cluster[head[slot]] >= 0 || !isFree(room, arcOf(edge[slot]))) continue;
        cluster[head[slot]] = root;
        members.push(head[slot]);
      }
    }
  }
  return cluster;
}

export function residualGraphOf(optimum: Optimum): ResidualGraph {
  const topology = withSlackArcs({ graph: optimum, supplyType: optimum.supplyType });
  const room = roomOf(optimum);
  const [leaving, entering] = openEdges(topology, room);
  return { ...topology, room, leaving, entering, cluster: clustersOf(leaving, room) };
}
