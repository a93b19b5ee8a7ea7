import type { ArcId, NodeId } from "@millrace/core";
import type { SolveOptions, Stopped } from "@millrace/solver-kit";

/** With none of `arcs`, `nodes` and `top`, the report has every arc and every node. */
export interface SensitivityOptions extends SolveOptions {
  readonly arcs?: Iterable<ArcId> | undefined;
  readonly nodes?: Iterable<NodeId> | undefined;
  /** Keeps this many of `arcs`, or of all arcs: those whose `saving` is greatest and above 0, best first. */
  readonly top?: number | undefined;
  /** The node whose supply makes the opposite change to another's. Without it, the slack takes up the change. */
  readonly balancedAt?: NodeId | undefined;
}

/** An optimal result of `minCostFlow`, or the same from anywhere else. Only `status` and `flow` are needed. */
export interface SensitivityInput {
  readonly status: string;
  readonly flow?: ArrayLike<number> | undefined;
  /** Potentials only save time, and need not be right. */
  readonly potential?: ArrayLike<number> | undefined;
  readonly slack?: ArrayLike<number> | undefined;
  readonly exact?: boolean | undefined;
}

/** Both ends belong to it, and either may be infinite. */
export interface CostRange {
  min: number;
  max: number;
}

export interface ArcSensitivity {
  arc: ArcId;
  flow: number;
  cost: number;
  /** The costs of this arc, with all else as it is, at which the flow is optimal. */
  costRange: CostRange;
  /** `cost − costRange.min` at the lower bound, `cost − costRange.max` at the capacity, and 0 at neither or both. */
  reducedCost: number;
  /** What each further unit of capacity takes off the total. */
  saving: number;
  /** For how many units `saving` holds; after them it is less. A saving of 0 holds for `Infinity`. */
  units: number;
}

export interface ShadowPrice {
  /** What each unit adds to the total, or `Infinity` if the change leaves no feasible flow. */
  cost: number;
  /** For how many units `cost` holds; after them it is more. It is 0 if `cost` is `Infinity`. */
  units: number;
}

export interface NodeSensitivity {
  node: NodeId;
  supply: number;
  slack: number;
  /** More supply is less demand. */
  moreSupply: ShadowPrice;
  lessSupply: ShadowPrice;
}

/** In the order asked for. */
export interface SensitivityLists {
  arcs: ArcSensitivity[];
  nodes: NodeSensitivity[];
}

export interface CompleteSensitivity extends SensitivityLists {
  status: "complete";
  /** True if no number was rounded. */
  exact: boolean;
}

/** A stopped report lists those that were finished. */
export type SensitivityResult = CompleteSensitivity | (Stopped & SensitivityLists);
