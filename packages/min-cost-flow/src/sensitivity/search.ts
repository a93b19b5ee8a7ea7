// Dijkstra's algorithm, one node at a time, so that two searches can take turns and one can go on later.

import { NodeHeap } from "@millrace/solver-kit";
import type { Amounts, Arithmetic } from "@millrace/solver-kit/internal";
import { arcOf, type OpenEdges } from "./residual-graph.js";

export interface MeasuredEdges<Length> extends OpenEdges {
  /** By slot. None is negative. */
  readonly length: Amounts<Length>;
}

export const NONE = -1;

export class Search<Length extends number | bigint> {
  /** By node. It is `Infinity`, which compares rightly with a bigint too, until the node is reached. */
  readonly distance: Amounts<Length>;
  /** By meeting place: the least distance of its nodes. */
  readonly nearest: Amounts<Length>;
  /** The nodes whose edges have been followed, nearest first. */
  readonly scanned: number[] = [];
  /** The nearest node whose edges have not. */
  next: number = NONE;
  private readonly edges: MeasuredEdges<Length>;
  private readonly arithmetic: Arithmetic<Length>;
  private readonly heap: NodeHeap;
  private readonly reached: number[] = [];
  private place: Int32Array = new Int32Array(0);
  private without: number = NONE;

  constructor(edges: MeasuredEdges<Length>, arithmetic: Arithmetic<Length>) {
    this.edges = edges;
    this.arithmetic = arithmetic;
    this.distance = arithmetic.zeros(edges.nodeCount);
    this.nearest = arithmetic.zeros(edges.nodeCount);
    for (let node = 0; node < edges.nodeCount; node++) this.distance[node] = this.nearest[node] = Infinity as Length;
    this.heap = new NodeHeap(this.distance);
  }

  /** What it takes to scan the next node. */
  get nextWork(): number {
    return 1 + this.edges.first[this.next + 1] - this.edges.first[this.next];
  }

  /** Nodes with the same `place` must be no distance apart. The arc `without`, if any, is not used. */
  start(root: number, place: Int32Array, without: number): void {
    for (const node of this.reached) this.distance[node] = this.nearest[this.place[node]] = Infinity as Length;
    this.reached.length = this.scanned.length = 0;
    this.heap.clear();
    this.place = place;
    this.without = without;
    this.next = root;
    this.reached.push(root);
    this.distance[root] = this.nearest[place[root]] = this.arithmetic.zero;
  }

  /** Scans the next node. Returns `best`, or the length of a shorter path on which this search now meets `other`. */
  scan(other: Search<Length>, best: Length): Length {
    const { distance, nearest, place, heap, without, next: node } = this;
    const { first, head, edge, length } = this.edges;
    const { add } = this.arithmetic;
    let shortest = best;
    for (let slot = first[node], end = first[node + 1]; slot < end; slot++) {
      const far = head[slot];
      const through = add(distance[node], length[slot]);
      if (through >= distance[far] || arcOf(edge[slot]) === without) continue;
      if (distance[far] === Infinity) this.reached.push(far);
      distance[far] = through;
      heap.offer(far);
      if (through >= nearest[place[far]]) continue;
      nearest[place[far]] = through;
      const rest = other.nearest[place[far]];
      if (rest < shortest && add(through, rest) < shortest) shortest = add(through, rest);
    }
    this.scanned.push(node);
    this.next = heap.size > 0 ? heap.pop() : NONE;
    return shortest;
  }
}
