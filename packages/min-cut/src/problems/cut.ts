import { type Digraph, type LoadedProblem, MillraceError, type NameMap, type NumberMap } from "@millrace/core";
import {
  assertFields,
  type FlatGraph,
  flattenGraph,
  idAt,
  PROBLEM_FIELDS,
  positionOf,
  twinsOf,
} from "@millrace/core/internal";
import { readCapacities } from "@millrace/solver-kit";
import { type CapacityGraph, crossingArcs } from "@millrace/solver-kit/internal";
import type { UnboundedCut } from "./results.js";

export interface MinCutProblem {
  readonly graph: Digraph;
  /** By arc. Default `Infinity`; 1 counts arcs. */
  readonly capacity?: NumberMap | undefined;
  readonly names?: NameMap | undefined;
}

/** A problem written by hand, read from a file or restored from plain data. Only its capacities are read. */
export type MinCutInput = MinCutProblem | LoadedProblem;

export interface FlatProblem extends FlatGraph, CapacityGraph {}

/**
 * Leaves out the later of two twins, so that their edge counts once. Twins that were given different capacities do not
 * describe one undirected edge, and both stay.
 */
function oneArcPerEdge(problem: FlatProblem, twins: Int32Array | undefined): FlatProblem {
  if (twins === undefined) return problem;
  const { arcs, tail, head, capacity } = problem;
  const isKept = (position: number): boolean => {
    const twin = positionOf(arcs, twins[idAt(arcs, position)]);
    return twin < 0 || twin > position || capacity[twin] !== capacity[position];
  };
  const kept = tail.map((_, position) => position).filter(isKept);
  return {
    ...problem,
    arcs: { count: kept.length, idBound: arcs.idBound, ids: kept.map((position) => idAt(arcs, position)) },
    tail: kept.map((position) => tail[position]),
    head: kept.map((position) => head[position]),
    capacity: new Float64Array(kept).map((position) => capacity[position]),
  };
}

export function readProblem(problem: MinCutInput, directed: boolean): FlatProblem {
  assertFields(problem, PROBLEM_FIELDS, "the problem");
  const flat = flattenGraph(problem.graph);
  const nodeCount = flat.nodes.count;
  if (nodeCount < 2) {
    const message = `a cut needs at least two nodes, but the graph has ${nodeCount}`;
    throw new MillraceError("INVALID_GRAPH", message, { field: "graph" });
  }
  const everyArc = { ...flat, nodeCount, capacity: readCapacities(problem, flat).capacity, directed };
  return directed ? everyArc : oneArcPerEdge(everyArc, twinsOf(problem.graph));
}

/** A cut in the caller's ids. */
export function listCut(problem: FlatProblem, side: Uint8Array): { sourceSide: number[]; cutArcs: number[] } {
  const sourceSide: number[] = [];
  for (let node = 0; node < side.length; node++) if (side[node]) sourceSide.push(idAt(problem.nodes, node));
  return { sourceSide, cutArcs: crossingArcs(problem, side).map((arc) => idAt(problem.arcs, arc)) };
}

export function unboundedCut({ arcs, capacity }: FlatProblem, algorithm: string, message: string): UnboundedCut {
  const unlimitedArcs: number[] = [];
  for (let arc = 0; arc < arcs.count; arc++) if (capacity[arc] === Infinity) unlimitedArcs.push(idAt(arcs, arc));
  return { status: "unbounded", algorithm, unlimitedArcs, message };
}
