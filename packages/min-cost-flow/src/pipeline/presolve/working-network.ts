// A network that nodes can be eliminated from, and the way back.
//
// An eliminated node keeps the list of the arcs that it had. The flow on each of those is either settled, or follows
// that of the arc that replaced it. So one `restore` undoes every kind of reduction.

const NONE = -1;

export class WorkingNetwork {
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly capacity: Float64Array;
  readonly cost: Float64Array;
  readonly supply: Float64Array;
  /** By node: how many arcs it has left. */
  readonly degree: Int32Array;
  /** By arc: the flow that is settled so far. */
  readonly flow: Float64Array;
  /** In order, up to `eliminatedCount`. */
  readonly eliminated: Int32Array;
  eliminatedCount = 0;
  /** The arcs that were given come first, and then those that replace some of them. */
  arcCount = 0;
  openCount = 0;
  readonly isOpen: Uint8Array;
  /** By arc: 0, or 1 + the arc whose flow is added to it. Negated if that is subtracted. */
  private readonly follows: Int32Array;
  /** Linked lists of the arcs' ends by node. Arc `a` has the ends 2a and 2a + 1. */
  private readonly firstEnd: Int32Array;
  private readonly nextEnd: Int32Array;

  /** It starts with no arcs, and has room for `arcRoom`. */
  constructor(supply: Float64Array, arcRoom: number) {
    this.tail = new Int32Array(arcRoom);
    this.head = new Int32Array(arcRoom);
    this.capacity = new Float64Array(arcRoom);
    this.cost = new Float64Array(arcRoom);
    this.flow = new Float64Array(arcRoom);
    this.isOpen = new Uint8Array(arcRoom);
    this.follows = new Int32Array(arcRoom);
    this.nextEnd = new Int32Array(2 * arcRoom);
    this.supply = supply.slice();
    this.eliminated = new Int32Array(supply.length);
    this.degree = new Int32Array(supply.length);
    this.firstEnd = new Int32Array(supply.length).fill(NONE);
  }

  /** An arc of no capacity is fixed, and so never opens. */
  addArc(from: number, to: number, capacity: number, cost: number): number {
    const arc = this.arcCount++;
    if (capacity === 0) return arc;
    this.tail[arc] = from;
    this.head[arc] = to;
    this.capacity[arc] = capacity;
    this.cost[arc] = cost;
    this.isOpen[arc] = 1;
    this.openCount++;
    this.link(from, 2 * arc);
    this.link(to, 2 * arc + 1);
    return arc;
  }

  otherEnd(arc: number, node: number): number {
    return this.tail[arc] + this.head[arc] - node;
  }

  /** The node's open arcs, if they are no more than `most` or all lead to one neighbour. */
  arcsIfFew(node: number, most: number): number[] | undefined {
    const { firstEnd, nextEnd, isOpen } = this;
    const isFew = this.degree[node] <= most;
    // A list that grows starts with room for many more.
    const arcs = new Array<number>(isFew ? this.degree[node] : 0);
    for (let end = firstEnd[node], before = NONE, count = 0; end !== NONE; end = nextEnd[end]) {
      const arc = end >> 1;
      if (isOpen[arc]) {
        if (!isFew && count > 0 && this.otherEnd(arc, node) !== this.otherEnd(arcs[0], node)) return undefined;
        arcs[count++] = arc;
        before = end;
      } else if (before === NONE) firstEnd[node] = nextEnd[end];
      else nextEnd[before] = nextEnd[end];
    }
    return arcs;
  }

  /** Takes the arc out with this much flow, and that of the arc `follows` times `sign` on top. */
  close(arc: number, flow: number, follows: number = NONE, sign = 1): void {
    this.isOpen[arc] = 0;
    this.openCount--;
    this.flow[arc] = flow;
    this.follows[arc] = sign * (follows + 1);
    this.degree[this.tail[arc]]--;
    this.degree[this.head[arc]]--;
    this.supply[this.tail[arc]] -= flow;
    this.supply[this.head[arc]] += flow;
  }

  /**
   * Gives the arcs of an eliminated node their flows, and the node a potential that suits them. Those of its neighbours,
   * and the flows of later arcs, must be in place.
   */
  restore(node: number, potential: Float64Array): void {
    const { flow, follows, cost } = this;
    let least = -Infinity;
    let most = Infinity;
    for (let end = this.firstEnd[node]; end !== NONE; end = this.nextEnd[end]) {
      const arc = end >> 1;
      if (follows[arc] !== 0) flow[arc] += Math.sign(follows[arc]) * flow[Math.abs(follows[arc]) - 1] + 0;
      const leaves = this.tail[arc] === node;
      const breakEven = potential[this.otherEnd(arc, node)] + (leaves ? -1 : 1) * cost[arc];
      if (flow[arc] !== (leaves ? this.capacity[arc] : 0)) least = Math.max(least, breakEven);
      else most = Math.min(most, breakEven);
    }
    potential[node] = least > -Infinity ? least : most;
  }

  private link(node: number, end: number): void {
    this.nextEnd[end] = this.firstEnd[node];
    this.firstEnd[node] = end;
    this.degree[node]++;
  }
}
