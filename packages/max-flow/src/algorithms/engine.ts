import type { Task } from "@millrace/solver-kit";
import type { FlowNetwork } from "@millrace/solver-kit/internal";

/** What the caller needs, so that an algorithm may skip the rest. */
export interface FlowRequest {
  readonly flow: boolean;
  readonly side: "smallest" | "largest";
}

export interface EngineRequest extends FlowRequest {
  /**
   * An engine that returns no flow proves its cut with the pseudoflow that it ended on. It shows that here, a stretch
   * of arcs at a time and in order, so that no array has to hold it.
   */
  showPseudoflow(sourceSide: Uint8Array, flows: Float64Array): void;
}

export interface FlowSolution {
  /** A maximum flow, not a preflow, by arc. It may be absent only if the request did not ask for it. */
  readonly flow?: Float64Array | undefined;
  /** 1 for each node on the requested source side. If it is absent, the pipeline finds it from `flow`. */
  readonly sourceSide?: Uint8Array | undefined;
  /** The algorithm that finished the solve, when the engine is one that chooses. */
  readonly algorithm?: string;
}

export interface MaxFlowEngine {
  /** In kebab case. */
  readonly name: string;
  /** Without this, a warm start is repaired first and the engine is given the residual problem. */
  readonly takesStart?: boolean;
  /** Takes over if this engine's answer fails its check. */
  readonly backup?: MaxFlowEngine;
  solve(network: FlowNetwork, request: EngineRequest): Task<FlowSolution>;
}
