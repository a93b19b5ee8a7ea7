// The one form that algorithms see, and what they give back for it.

import type { Topology } from "../graph/residual-network.js";
import type { Task } from "../run/task.js";
import type { SupplyProblem } from "./supply-problem.js";

/**
 * Integer capacities, lower bounds of 0, and supplies that add up to 0. The problem's nodes come first. If another
 * follows, it is the one that takes up the slack.
 */
export interface StandardForm extends Topology {
  readonly capacity: Float64Array;
  readonly supply: Float64Array;
  /** At least every capacity and the sum of the positive supplies. */
  readonly amountBound: number;
  /**
   * The problem's arc that each arc runs along, or its complement `~arc` if it runs against it. Numbers past the
   * problem's arcs stand for arcs that cost nothing. When absent, each arc's own number is that.
   */
  readonly origin?: Int32Array;
  /** Turns a flow in the problem's terms into one in this form's, for a warm start. It may return its argument. */
  readonly adopt?: (flow: Float64Array) => Float64Array;
}

export interface FormSolution {
  readonly flow: Float64Array;
  /** Whether more capacity on the arc would give a better answer. */
  readonly binds?: (arc: number) => boolean;
  /** Units of supply left unshipped as mere rounding. */
  readonly forgiven?: number;
  /** The algorithm that finished the solve, when the engine is one that chooses. */
  readonly algorithm?: string | undefined;
}

/** Marks the nodes that leftover supply can reach, and those that can reach unmet demand. */
export interface Blocked {
  readonly flow?: undefined;
  readonly surplus: Uint8Array;
  readonly deficit: Uint8Array;
  /** The algorithm that found them. */
  readonly algorithm: string;
}

/** Solves a form, counting a shortfall of up to `tolerance` units as none. */
export type FormSolver<Solution> = (form: StandardForm, tolerance: number) => Task<Solution | Blocked>;

/** A feasible flow in the problem's terms, by position. */
export interface Feasible<Solution> {
  readonly flow: Float64Array;
  readonly slack: Float64Array;
  /** The flow in units. It may be `flow` itself, and may have more entries. */
  readonly units: Float64Array | bigint[];
  readonly forgiven: number;
  readonly solution: Solution;
}

/** The problem's arcs, then one for each node: from the slack node for "geq", and to it for "leq". */
export function withSlackArcs({ graph, supplyType }: Pick<SupplyProblem, "graph" | "supplyType">): Topology {
  const [nodeCount, arcCount] = [graph.nodes.count, graph.arcs.count];
  const tail = new Int32Array(arcCount + nodeCount).fill(nodeCount, arcCount);
  const head = tail.slice();
  tail.set(graph.tail);
  head.set(graph.head);
  const ownEnd = supplyType === "leq" ? tail : head;
  for (let node = 0; node < nodeCount; node++) ownEnd[arcCount + node] = node;
  return { nodeCount: nodeCount + 1, tail, head };
}
