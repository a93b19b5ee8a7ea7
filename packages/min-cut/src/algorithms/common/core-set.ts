// Grows a set of nodes, the core, that no cut better than the best so far needs to split.
//
// The tests are Padberg and Rinaldi's ("An efficient algorithm for the minimum capacity cut problem", 1990), between
// the core and one neighbour at a time. The neighbour joins if moving it to the core's side makes no cut larger, or
// if paths carry as much as the best cut from it to the core. Theirs have two edges; these may be longer, since grids
// have no triangles. The flow stays in place, as a circulation through the core. That changes no cut's capacity, and
// a path round a whole ring is found once and then only repaired. Searches have a budget, so the work is O(m).

import { Pace, type ResidualNetwork, type Task } from "@millrace/solver-kit";
import type { Amounts, Arithmetic } from "@millrace/solver-kit/internal";

/** The search steps that a node earns for each of its edges by joining. */
const STEPS_EARNED = 48;
const LARGEST_EXACT: number = 2 ** 53;

/** Its cuts are the edges that leave a set of nodes outside the core. */
export class CoreSet<Amount extends number | bigint> {
  /** By node. */
  readonly has: Uint8Array;
  best: Amount;
  /** The nodes that `best` leaves, if a search came upon a better cut than the one given. */
  bestSide: Int32Array | undefined;
  private readonly edges: ResidualNetwork;
  private readonly arithmetic: Arithmetic<Amount>;
  /** By edge. */
  private readonly capacity: Amounts<Amount>;
  private readonly room: Amounts<Amount>;
  /** By node: the room on all its edges into the core. */
  private readonly intake: Amounts<Amount>;
  /** A stack, so that the core grows where the latest paths are. */
  private readonly candidates: number[] = [];
  private readonly queue: Int32Array;
  /** By node: the latest search to reach it, and the edge that it came by. */
  private readonly reachedIn: Float64Array;
  private readonly via: Int32Array;
  private readonly pace: Pace = new Pace();
  private searches = 0;
  private reachedCount = 0;
  private budget = 0;
  /** What the candidate has sent to the core. */
  private sent: Amount;

  /** `capacity` is by edge. No single node may have less than `best` leaving it. */
  constructor(edges: ResidualNetwork, capacity: Amounts<Amount>, arithmetic: Arithmetic<Amount>, best: Amount) {
    const { nodeCount } = edges;
    this.edges = edges;
    this.arithmetic = arithmetic;
    this.capacity = capacity;
    this.best = best;
    this.sent = arithmetic.zero;
    this.room = arithmetic.zeros(capacity.length);
    for (let edge = 0; edge < capacity.length; edge++) this.room[edge] = this.sum(capacity[edge], arithmetic.zero);
    this.intake = arithmetic.zeros(nodeCount);
    this.has = new Uint8Array(nodeCount);
    this.queue = new Int32Array(nodeCount);
    this.reachedIn = new Float64Array(nodeCount);
    this.via = new Int32Array(nodeCount);
  }

  /** Stops at the first node that it cannot settle. The budget starts at `passes` over the edges. */
  *grow(seed: number, passes: number): Task<void> {
    const { candidates, has, pace } = this;
    this.budget = passes * this.capacity.length;
    this.admit(seed);
    for (let node = candidates.pop(); node !== undefined && this.best > 0; node = candidates.pop()) {
      if (pace.due()) yield;
      if (has[node]) continue;
      if (this.intake[node] < this.best && !this.isDominated(node) && !(yield* this.isInseparable(node))) return;
      this.admit(node);
    }
  }

  /** Where a double would round, this falls short. Too little room can only fail a test. */
  private sum(a: Amount, b: Amount): Amount {
    const sum = this.arithmetic.add(a, b);
    return typeof sum === "number" && sum > LARGEST_EXACT ? (LARGEST_EXACT as Amount) : sum;
  }

  private admit(node: number): void {
    const { first, head, twin } = this.edges;
    const { has, intake } = this;
    has[node] = 1;
    for (let edge = first[node]; edge < first[node + 1]; edge++) {
      const next = head[edge];
      if (has[next]) continue;
      intake[next] = this.sum(intake[next], this.room[twin[edge]]);
      if (this.capacity[twin[edge]] > 0) this.candidates.push(next);
    }
    this.budget += STEPS_EARNED * (first[node + 1] - first[node]);
    this.pace.spend(first[node + 1] - first[node]);
  }

  /** Moving the node to the core's side takes at least as much out of any cut as it puts in. */
  private isDominated(node: number): boolean {
    const { first, head, twin } = this.edges;
    const { arithmetic, capacity } = this;
    let saved = arithmetic.zero;
    let added = arithmetic.zero;
    for (let edge = first[node]; edge < first[node + 1]; edge++) {
      if (this.has[head[edge]]) saved = arithmetic.add(saved, capacity[edge]);
      else added = arithmetic.add(added, capacity[twin[edge]]);
    }
    return saved >= this.best || saved >= added;
  }

  /** True if paths from the node to the core carry as much as the best cut. */
  private *isInseparable(node: number): Task<boolean> {
    const { queue, pace } = this;
    this.sent = this.intake[node];
    this.startSearch(node);
    for (let at = 0; this.sent < this.best; ) {
      if (this.budget < 0) return false;
      if (at === this.reachedCount) {
        this.noteCut();
        break;
      }
      if (this.scan(queue[at++], node)) {
        this.startSearch(node);
        at = 0;
      }
      if (pace.due()) yield;
    }
    return this.sent >= this.best;
  }

  private startSearch(start: number): void {
    this.reachedIn[start] = ++this.searches;
    this.queue[0] = start;
    this.reachedCount = 1;
  }

  /** One step of a breadth-first search. True if the search must start again, as flow has gone down its tree. */
  private scan(node: number, start: number): boolean {
    const { first, head } = this.edges;
    const { room, reachedIn, searches, has } = this;
    const end = first[node + 1];
    this.budget -= end - first[node];
    this.pace.spend(end - first[node]);
    for (let edge = first[node]; edge < end; edge++) {
      const next = head[edge];
      if (reachedIn[next] === searches || has[next] || room[edge] <= 0) continue;
      this.via[next] = edge;
      if (this.intake[next] > 0) {
        this.augment(start, next);
        if (node !== start || this.sent >= this.best) return true;
        if (room[edge] <= 0) continue;
      }
      reachedIn[next] = searches;
      this.queue[this.reachedCount++] = next;
    }
    return false;
  }

  private augment(start: number, last: number): void {
    const { head, twin } = this.edges;
    const { arithmetic, room, via, intake } = this;
    let amount = arithmetic.min(intake[last], arithmetic.subtract(this.best, this.sent));
    for (let node = last; node !== start; node = head[twin[via[node]]]) {
      amount = arithmetic.min(amount, room[via[node]]);
    }
    for (let node = last; node !== start; node = head[twin[via[node]]]) {
      const edge = via[node];
      room[edge] = arithmetic.subtract(room[edge], amount);
      room[twin[edge]] = this.sum(room[twin[edge]], amount);
    }
    intake[last] = arithmetic.subtract(intake[last], amount);
    this.sent = arithmetic.add(this.sent, amount);
  }

  /** A search that finds no path has reached one side of a cut. */
  private noteCut(): void {
    const { first, head } = this.edges;
    const side = this.queue.slice(0, this.reachedCount);
    let value = this.arithmetic.zero;
    for (const node of side) {
      for (let edge = first[node]; edge < first[node + 1]; edge++) {
        if (this.reachedIn[head[edge]] !== this.searches) value = this.arithmetic.add(value, this.capacity[edge]);
      }
    }
    if (value >= this.best) return;
    this.best = value;
    this.bestSide = side;
  }
}
