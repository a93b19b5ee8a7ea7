// What the kernels' engines share: loading the network, running an algorithm a slice at a time, and reading the answer.

import { Kernel, type KernelInstance, type Task } from "@millrace/solver-kit";
import { type FlowNetwork, inWindows, type RangePass, WINDOW } from "@millrace/solver-kit/internal";
import type { EngineRequest, FlowSolution } from "../engine.js";

/** What every kernel exports; see kernel/common. Booleans come back as 0 and 1. */
export interface FlowExports {
  reset(nodeCount: number, source: number, sink: number, windowSize: number): void;
  windowTails(): number;
  windowHeads(): number;
  windowAmounts(): number;
  clearNodes: RangePass;
  countArcs(count: number): void;
  fits(): number;
  layOutNodes: RangePass;
  edgeCount(): number;
  /** About how many edges and nodes one call of a `continue…` function looks at. */
  sliceWork(): number;
  allocateEdges(): void;
  touchEdges: RangePass;
  rewindSlots: RangePass;
  placeArcs(count: number): void;
  applyFlows(count: number): void;
  flowsFit(): number;
  startPresolve(): void;
  continuePresolve(): number;
  continuePostsolve(): number;
  feedNeighbours(start: number): number;
  startCut(smallest: boolean): void;
  continueCut(): number;
  sourceSide(): number;
  isStranded(sign: 1 | -1): number;
  addSupplies(sign: 1 | -1): void;
  mirrorNodes: RangePass;
  mirrorEdges: RangePass;
  prepareReading: RangePass;
  readFlows(count: number): void;
}

/** Each step moves excesses in a loaded kernel until none can reach a deficit. */
export interface KernelMethod<Exports> {
  maximise(kernel: Exports): Task<unknown>;
  /** Runs when a pseudoflow must become a flow, with the supplies as deficits, and must strand none of those. By default it is `maximise` again. */
  returnExcess?(kernel: Exports): Task<unknown>;
}

/** How many slices look at each node and edge once. */
export function slicesPerPass(kernel: FlowExports, nodeCount: number): number {
  return (nodeCount + kernel.edgeCount()) / kernel.sliceWork();
}

/** Calls a kernel's `continue…` function until it is done, or `limit` times. Returns whether it is done. */
export function* runSlices(slice: () => number, limit: number = Infinity): Task<boolean> {
  for (let count = 0; count < limit; count++) {
    if (slice()) return true;
    yield;
  }
  return false;
}

/** One solve in one instance of a kernel. */
class KernelFlow<Exports extends FlowExports> {
  private readonly instance: KernelInstance<Exports>;
  private readonly kernel: Exports;
  private readonly network: FlowNetwork;

  constructor(instance: KernelInstance<Exports>, network: FlowNetwork) {
    this.instance = instance;
    this.kernel = instance.exports;
    this.network = network;
  }

  /** Returns nothing if the flow might not fit the kernel's width. */
  *solve(request: EngineRequest, method: KernelMethod<Exports>): Task<FlowSolution | undefined> {
    const { kernel } = this;
    const { start } = this.network;
    if (!(yield* this.load())) return undefined;
    if (start && !(yield* this.applyStart(start))) yield* this.load();
    if (!start) yield* this.presolve();
    for (let node = 0; node < this.network.nodeCount; node = kernel.feedNeighbours(node)) yield;
    yield* method.maximise(kernel);
    if (request.flow) yield* this.conserve(method);
    if (!start) yield* runSlices(kernel.continuePostsolve);
    const sourceSide = yield* this.readSourceSide(request.side === "smallest");
    if (!request.flow) {
      yield* this.readFlows((flows) => request.showPseudoflow(sourceSide, flows));
      return { sourceSide };
    }
    const flow = new Float64Array(this.network.tail.length);
    yield* this.readFlows((flows, firstArc) => flow.set(flows, firstArc));
    return { sourceSide, flow };
  }

  private *load(): Task<boolean> {
    const { kernel, network } = this;
    kernel.reset(network.nodeCount, network.source, network.sink, Math.min(WINDOW, network.tail.length));
    yield* inWindows(network.nodeCount, kernel.clearNodes);
    yield* this.eachArc(network.capacity, kernel.countArcs, kernel.fits);
    if (kernel.fits()) yield* inWindows(network.nodeCount, kernel.layOutNodes);
    if (!kernel.fits()) return false;
    kernel.allocateEdges();
    yield* inWindows(kernel.edgeCount(), kernel.touchEdges);
    yield* this.eachArc(network.capacity, kernel.placeArcs);
    return true;
  }

  /** Returns false, and leaves the graph unusable, if the flows are too far from conserved for the kernel's width. */
  private *applyStart(start: Float64Array): Task<boolean> {
    const { kernel } = this;
    yield* inWindows(this.network.nodeCount, kernel.rewindSlots);
    yield* this.eachArc(start, kernel.applyFlows);
    return kernel.flowsFit() !== 0;
  }

  private presolve(): Task<boolean> {
    this.kernel.startPresolve();
    return runSlices(this.kernel.continuePresolve);
  }

  /** Turns a pseudoflow into a flow. */
  private *conserve(method: KernelMethod<Exports>): Task<void> {
    yield;
    if (this.kernel.isStranded(1)) yield* this.returnExcess(method);
    if (!this.kernel.isStranded(-1)) return;
    yield* this.mirror();
    yield* this.returnExcess(method);
    yield* this.mirror();
  }

  private *returnExcess(method: KernelMethod<Exports>): Task<void> {
    this.kernel.addSupplies(-1);
    yield* (method.returnExcess ?? method.maximise)(this.kernel);
    this.kernel.addSupplies(1);
  }

  private *mirror(): Task<void> {
    yield* inWindows(this.network.nodeCount, this.kernel.mirrorNodes);
    yield* inWindows(this.kernel.edgeCount(), this.kernel.mirrorEdges);
  }

  private *readSourceSide(smallest: boolean): Task<Uint8Array> {
    const { instance, kernel } = this;
    yield;
    kernel.startCut(smallest);
    yield* runSlices(kernel.continueCut);
    return new Uint8Array(instance.memory.buffer, kernel.sourceSide() >>> 0, this.network.nodeCount).slice();
  }

  private *readFlows(take: (flows: Float64Array, firstArc: number) => void): Task<void> {
    const { instance, kernel } = this;
    yield* inWindows(this.network.nodeCount, kernel.prepareReading);
    yield* this.eachArc(this.network.capacity, (count, firstArc) => {
      kernel.readFlows(count);
      take(instance.float64s(kernel.windowAmounts(), count), firstArc);
    });
  }

  /** Copies the arcs into the kernel a window at a time. */
  private *eachArc(
    amounts: Float64Array,
    pass: (count: number, firstArc: number) => void,
    goesOn = (): number => 1,
  ): Task<void> {
    const { instance, kernel } = this;
    const { tail, head } = this.network;
    for (let start = 0; start < tail.length && goesOn(); start += WINDOW) {
      if (start > 0) yield;
      const count = Math.min(WINDOW, tail.length - start);
      instance.int32s(kernel.windowTails(), count).set(tail.subarray(start, start + count));
      instance.int32s(kernel.windowHeads(), count).set(head.subarray(start, start + count));
      instance.float64s(kernel.windowAmounts(), count).set(amounts.subarray(start, start + count));
      pass(count, start);
    }
  }
}

/** A maximum-flow kernel in its two widths. */
export class FlowKernel<Exports extends FlowExports> {
  private readonly narrow: Kernel<Exports>;
  private readonly wide: Kernel<Exports>;

  constructor(narrow: string, wide: string, script: () => object) {
    this.narrow = new Kernel(narrow, script);
    this.wide = new Kernel(wide, script);
  }

  /** Solves in 32 bits if the capacity leaving the source allows it. Any FlowNetwork fits in 64. */
  *solve(network: FlowNetwork, request: EngineRequest, method: KernelMethod<Exports>): Task<FlowSolution> {
    const attempt = (instance: KernelInstance<Exports>): Task<FlowSolution | undefined> =>
      new KernelFlow(instance, network).solve(request, method);
    return (yield* this.narrow.run(attempt)) ?? ((yield* this.wide.run(attempt)) as FlowSolution);
  }
}
