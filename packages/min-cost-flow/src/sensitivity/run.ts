// The steps from a problem and its result to the report.

import { type AnyProblem, MillraceError } from "@millrace/core";
import { describeValue, type Numbering, positionOf } from "@millrace/core/internal";
import { rejectOption, type Task } from "@millrace/solver-kit";
import { Analysis } from "./analysis.js";
import { lengthsOf, unitsFor } from "./lengths.js";
import { type Optimum, readOptimum } from "./optimum.js";
import { isFree, type ResidualGraph, residualGraphOf } from "./residual-graph.js";
import type { SensitivityInput, SensitivityLists, SensitivityOptions } from "./types.js";

/** By position. */
interface Request {
  readonly arcs: readonly number[];
  readonly nodes: readonly number[];
  readonly balancedAt: number;
}

function positionIn(numbering: Numbering, id: number, field: "arcs" | "nodes" | "balancedAt"): number {
  const position = positionOf(numbering, id);
  if (position >= 0) return position;
  const [code, kind] = field === "arcs" ? (["UNKNOWN_ARC", "an arc"] as const) : (["UNKNOWN_NODE", "a node"] as const);
  throw new MillraceError(code, `${field} names ${describeValue(id)}, which is not ${kind} of the graph`, { field });
}

function readRequest(optimum: Optimum, options: SensitivityOptions): Request {
  const { arcs, nodes, top, balancedAt } = options;
  if (top !== undefined && !(top >= 0 && Math.floor(top) === top)) {
    rejectOption("top", "a whole number that is not negative", top);
  }
  const positions = (field: "arcs" | "nodes", allByDefault: boolean): number[] => {
    const ids = options[field];
    if (ids === undefined) return allByDefault ? [...Array(optimum[field].count).keys()] : [];
    if (typeof ids !== "object" || !(Symbol.iterator in Object(ids))) rejectOption(field, "a list of ids", ids);
    return Array.from(ids, (id) => positionIn(optimum[field], id, field));
  };
  return {
    arcs: positions("arcs", nodes === undefined || top !== undefined),
    nodes: positions("nodes", arcs === undefined && top === undefined),
    balancedAt: balancedAt === undefined ? optimum.nodes.count : positionIn(optimum.nodes, balancedAt, "balancedAt"),
  };
}

/** Places in `arcs`, such that those which can share a search follow each other. */
function searchOrder({ cluster, head, room }: ResidualGraph, arcs: readonly number[]): number[] {
  const key = arcs.map((arc) => (isFree(room, arc) ? cluster.length : cluster[head[arc]]));
  return [...arcs.keys()].sort((a, b) => key[a] - key[b]);
}

/** Puts each entry in its place in `report` as soon as it is known, so that a stop leaves those that are finished. */
export function* sensitivityTask(
  problem: AnyProblem,
  result: SensitivityInput,
  options: SensitivityOptions,
  report: SensitivityLists,
): Task<{ status: "complete"; exact: boolean }> {
  const optimum = readOptimum(problem, result);
  const request = readRequest(optimum, options);
  yield;
  const graph = residualGraphOf(optimum);
  yield;
  const lengths = yield* lengthsOf(optimum, graph, unitsFor(optimum));
  const analysis = new Analysis(optimum, graph, lengths);
  yield { phase: "solving" };
  const arcs = options.top === undefined ? request.arcs : yield* analysis.mostSaving(request.arcs, options.top);
  report.arcs.length = arcs.length;
  for (const place of searchOrder(graph, arcs)) report.arcs[place] = yield* analysis.ofArc(arcs[place]);
  for (const node of request.nodes) report.nodes.push(yield* analysis.ofNode(node, request.balancedAt));
  return { status: "complete", exact: lengths.units.grid.exact && optimum.residue === 0 };
}
