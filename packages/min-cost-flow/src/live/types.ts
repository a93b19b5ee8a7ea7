import type { ArcId, NodeId } from "@millrace/core";
import type { SolveOptions } from "@millrace/solver-kit";
import type { MinCostFlowResult } from "../problems/results.js";

export interface NewArc {
  readonly from: NodeId;
  readonly to: NodeId;
  /** Default 0. */
  readonly cost?: number | undefined;
  /** Default `Infinity`. */
  readonly capacity?: number | undefined;
  /** Default 0. */
  readonly lower?: number | undefined;
}

export interface OptimalUpdate {
  status: "optimal";
  /** The nearest double to `totalCostExact`. */
  totalCost: number;
  /** A decimal string, with every digit if `exact`. */
  totalCostExact: string;
  /** True if no number was rounded. */
  exact: boolean;
  /** The arcs whose flow differs from that of the last optimal solve, in order. The first solve lists those with flow. */
  changedArcs: ArcId[];
}

/** `result()` has the proof or the reason. */
export interface NoOptimumUpdate {
  status: "infeasible" | "unbounded" | "stopped";
  totalCost?: undefined;
  totalCostExact?: undefined;
  exact?: undefined;
  /** Empty. */
  changedArcs: ArcId[];
}

export type LiveUpdate = OptimalUpdate | NoOptimumUpdate;

/** A minimum-cost problem that can be edited and solved again. It has its own copy of the problem. */
export interface LiveMinCostFlow {
  setCost(arc: ArcId, cost: number): void;
  /** Bounds may cross between two edits. `solve` refuses them if they still do. */
  setCapacity(arc: ArcId, capacity: number): void;
  setLower(arc: ArcId, lower: number): void;
  setSupply(node: NodeId, supply: number): void;
  /** Adds an arc between two of the problem's nodes, and returns its id. */
  addArc(arc: NewArc): ArcId;
  /** Solves the problem as it now stands. After `"stopped"`, a solve with no edit between goes on where that one was. */
  solve(options?: SolveOptions): LiveUpdate;
  /** In the last optimal solve. */
  flow(arc: ArcId): number;
  /** In the last solve, which must have been optimal. */
  potential(node: NodeId): number;
  /** What `minCostFlow` would return for the problem as it now stands. It solves first if there are new edits. */
  result(): MinCostFlowResult;
  /** Frees the solver's memory. Any other call afterwards throws. */
  dispose(): void;
}
