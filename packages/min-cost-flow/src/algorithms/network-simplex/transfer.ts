// Copies a network into the simplex kernel and its answer out, a window's worth at a time.

import type { KernelInstance, Task } from "@millrace/solver-kit";
import type { CostNetwork, CostSolution } from "@millrace/solver-kit/internal";

export interface BasisExports {
  create(nodeCount: number, arcCount: number, rule: number, warm: boolean): void;
  windowAddress(column: number): number;
  loadNodes(first: number, count: number, potentialBound: number): void;
  loadArcs(first: number, count: number): void;
  loadFlows(first: number, count: number): void;
  beginBasis(penalty: number): number;
  beginShortestPaths(): void;
  growShortestPaths(count: number): number;
  completeBasis(): void;
  unmetDemand(): number;
  run(budget: number): number;
  storePotentials(first: number, count: number): void;
}

export interface SimplexExports extends BasisExports {
  storeFlows(first: number, count: number): void;
}

export type SimplexInstance = KernelInstance<SimplexExports>;

/** As in kernel/network-simplex/transfer.ts. */
const WINDOW = 8192;
const FIRST_STRETCH = 1024;

interface Window {
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  readonly amounts: Float64Array;
  readonly prices: Float64Array;
}

const windows: WeakMap<KernelInstance<BasisExports>, Window> = /* @__PURE__ */ new WeakMap();

/** Views are slow to make, next to a small solve. They last until the memory grows. */
export function windowOf(instance: KernelInstance<BasisExports>): Window {
  let window = windows.get(instance);
  if (window === undefined || window.tails.buffer !== instance.memory.buffer) {
    const { windowAddress } = instance.exports;
    window = {
      tails: instance.int32s(windowAddress(0), WINDOW),
      heads: instance.int32s(windowAddress(1), WINDOW),
      amounts: instance.float64s(windowAddress(2), WINDOW),
      prices: instance.float64s(windowAddress(3), WINDOW),
    };
    windows.set(instance, window);
  }
  return window;
}

function stretch(values: Int32Array | Float64Array, first: number, count: number): Int32Array | Float64Array {
  return values.length === count ? values : values.subarray(first, first + count);
}

export function* loadNetwork(
  instance: KernelInstance<BasisExports>,
  network: CostNetwork,
  potentialBound: number,
): Task<void> {
  const { nodeCount, tail, head, capacity, cost, supply, start } = network;
  const { tails, heads, amounts, prices } = windowOf(instance);
  const kernel = instance.exports;
  for (let first = 0; first < nodeCount; first += WINDOW) {
    const count = Math.min(WINDOW, nodeCount - first);
    amounts.set(stretch(supply, first, count));
    if (start) prices.set(stretch(start.potential, first, count));
    kernel.loadNodes(first, count, start ? potentialBound : 0);
  }
  // The kernel fills its spare slots here, even when there is no arc. It scatters the arcs, so the first ones each
  // touch fresh memory, which is slow: the stretches start short.
  for (let first = 0, count = 0; first < Math.max(tail.length, 1); first += Math.max(count, 1)) {
    if (first > 0) yield;
    count = Math.min(WINDOW, Math.max(first, FIRST_STRETCH), tail.length - first);
    tails.set(stretch(tail, first, count));
    heads.set(stretch(head, first, count));
    amounts.set(stretch(capacity, first, count));
    prices.set(stretch(cost, first, count));
    kernel.loadArcs(first, count);
    if (start === undefined) continue;
    amounts.set(stretch(start.flow, first, count));
    kernel.loadFlows(first, count);
  }
}

function* collect(
  length: number,
  column: Float64Array,
  store: (first: number, count: number) => void,
): Task<Float64Array> {
  const values = new Float64Array(length);
  for (let first = 0; first < length; first += WINDOW) {
    if (first > 0) yield;
    const count = Math.min(WINDOW, length - first);
    store(first, count);
    if (count === WINDOW) values.set(column, first);
    else for (let i = 0; i < count; i++) values[first + i] = column[i];
  }
  return values;
}

export function storePotentials(instance: KernelInstance<BasisExports>, nodeCount: number): Task<Float64Array> {
  return collect(nodeCount, windowOf(instance).prices, instance.exports.storePotentials);
}

export function* storeSolution(instance: SimplexInstance, { nodeCount, tail }: CostNetwork): Task<CostSolution> {
  const flow = yield* collect(tail.length, windowOf(instance).amounts, instance.exports.storeFlows);
  return { flow, potential: yield* storePotentials(instance, nodeCount) };
}
