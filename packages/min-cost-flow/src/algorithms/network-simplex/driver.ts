// What every use of the simplex kernel shares: its limits, and the steps from a network to the first basis.

import type { KernelInstance, Task } from "@millrace/solver-kit";
import type { CostNetwork } from "@millrace/solver-kit/internal";
import { type BasisExports, loadNetwork } from "./transfer.js";

/** In the kernel's order. */
export const PIVOT_RULES = [
  "first-eligible",
  "best-eligible",
  "block-search",
  "candidate-list",
  "altering-list",
] as const;

export const RUNNING = 0;
export const OPTIMAL = 1;
export const INFEASIBLE = 2;
export const OVERFLOW = 3;

/** The kernel pauses after this much work, which is about as many nanoseconds. */
export const WORK_PER_SLICE = 400_000;
const NODES_PER_SLICE = 2048;
/** With more arcs a node than this, or fewer nodes, finding shortest paths first costs more than it spares. */
const SPARSE_DEGREE = 10;
const FEW_NODES = 48;

export const NARROW_AMOUNT: number = 2 ** 29;
export const NARROW_COST: number = 2 ** 24;
export const NARROW_PATH_COST: number = 2 ** 26;

/** It outweighs a path and the difference between two given potentials. */
export const penaltyFor = (pathCost: number): number => 4 * pathCost;

/** `pathCost` is taken to be above the cost of every path. False if the start is too far from balanced for this width. */
export function* buildBasis(
  instance: KernelInstance<BasisExports>,
  network: CostNetwork,
  rule: number,
  pathCost: number,
): Task<boolean> {
  const { nodeCount, tail, start } = network;
  const kernel = instance.exports;
  kernel.create(nodeCount, tail.length, rule, start !== undefined);
  yield* loadNetwork(instance, network, pathCost);
  if (!kernel.beginBasis(penaltyFor(pathCost))) return false;
  if (start === undefined && nodeCount > FEW_NODES && tail.length <= SPARSE_DEGREE * nodeCount) {
    kernel.beginShortestPaths();
    while (kernel.growShortestPaths(NODES_PER_SLICE)) yield;
  }
  kernel.completeBasis();
  return true;
}
