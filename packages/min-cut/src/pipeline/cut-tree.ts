// The pipeline for all-pairs cuts: a tree for each biconnected block, from maximum flows on one grid.

import { idAt } from "@millrace/core/internal";
import { automaticEngine, flowSolver } from "@millrace/max-flow/internal";
import { type CutValue, cutValue, type Grid, Pace, type Task } from "@millrace/solver-kit";
import {
  asStep,
  bothWays,
  type CapacityGraph,
  crossingArcs,
  solveScaledTree,
  sourceSideOnGrid,
} from "@millrace/solver-kit/internal";
import { type Block, blocksOf } from "../algorithms/gomory-hu/blocks.js";
import { gomoryHuTree, type PairCut, type WeightedTree } from "../algorithms/gomory-hu/gusfield.js";
import { type FlatProblem, type MinCutInput, readProblem } from "../problems/cut.js";
import type { CutTree } from "../problems/results.js";

export const GOMORY_HU = "gomory-hu";

const STEPS_A_BLOCK = 64;

function blockTree(block: CapacityGraph, grid: Grid): Task<WeightedTree<CutValue>> {
  const network = bothWays(block);
  return gomoryHuTree(block.nodeCount, function* (source, sink): Task<PairCut<CutValue> | undefined> {
    const side = yield* asStep(sourceSideOnGrid({ ...network, source, sink }, grid, flowSolver(automaticEngine)));
    return side && { side, weight: cutValue(block.capacity, crossingArcs(block, side), grid) };
  });
}

/** `place` is scratch space, by node. */
function blockGraph(problem: FlatProblem, { nodes, arcs }: Block, place: Int32Array): CapacityGraph {
  for (let i = 0; i < nodes.length; i++) place[nodes[i]] = i;
  const [tail, head] = [problem.tail, problem.head].map((ends) => arcs.map((arc) => place[ends[arc]]));
  const capacity = Float64Array.from(arcs, (arc) => problem.capacity[arc]);
  return { nodeCount: nodes.length, tail, head, capacity, directed: false };
}

/** Two nodes part in one way, which needs no flow to find. */
function bridgeWeight({ tail, head, capacity }: FlatProblem, { arcs }: Block, grid: Grid): CutValue | undefined {
  const across: number[] = [];
  for (const arc of arcs) if (tail[arc] !== head[arc]) across.push(arc);
  return across.some((arc) => capacity[arc] === Infinity) ? undefined : cutValue(capacity, across, grid);
}

/** The trees of the blocks, joined at the nodes that they share. */
function* treeOnGrid(problem: FlatProblem, grid: Grid): Task<WeightedTree<CutValue>> {
  const parent = new Int32Array(problem.nodeCount).fill(-1);
  const weight = new Array<CutValue | undefined>(problem.nodeCount).fill(undefined);
  const place = new Int32Array(problem.nodeCount);
  const pace = new Pace();
  for (const block of yield* blocksOf(problem)) {
    const { nodes, arcs } = block;
    const tree =
      nodes.length === 2
        ? { parent: [-1, 0], weight: [undefined, bridgeWeight(problem, block, grid)] }
        : yield* blockTree(blockGraph(problem, block, place), grid);
    for (let i = 1; i < nodes.length; i++) {
      parent[nodes[i]] = nodes[tree.parent[i]];
      weight[nodes[i]] = tree.weight[i];
    }
    if (pace.due(STEPS_A_BLOCK + arcs.length)) yield;
  }
  return { parent, weight };
}

/** −1 at the ids that are not nodes. */
function depthsOf(parent: Int32Array, root: number): Int32Array {
  const depth = new Int32Array(parent.length).fill(-1);
  depth[root] = 0;
  for (let start = 0; start < parent.length; start++) {
    if (parent[start] < 0) continue;
    const way: number[] = [];
    for (let node = start; depth[node] < 0; node = parent[node]) way.push(node);
    for (const node of way.reverse()) depth[node] = depth[parent[node]] + 1;
  }
  return depth;
}

function byId(
  { nodes }: FlatProblem,
  tree: WeightedTree<CutValue>,
): Pick<CutTree, "parent" | "depth" | "value" | "valueExact"> {
  const parent = new Int32Array(nodes.idBound).fill(-1);
  const value = new Float64Array(nodes.idBound).fill(Infinity);
  const valueExact = new Array<string>(nodes.idBound).fill("Infinity");
  for (let position = 1; position < nodes.count; position++) {
    const node = idAt(nodes, position);
    const weight = tree.weight[position];
    parent[node] = idAt(nodes, tree.parent[position]);
    if (weight === undefined) continue;
    value[node] = weight.value;
    valueExact[node] = weight.valueExact;
  }
  return { parent, depth: depthsOf(parent, idAt(nodes, 0)), value, valueExact };
}

export function* cutTreeTask(input: MinCutInput): Task<CutTree> {
  const problem = readProblem(input, false);
  yield { phase: "solving" };
  const { tree, errorBound } = yield* solveScaledTree(problem.capacity, (grid) => treeOnGrid(problem, grid));
  return {
    status: "optimal",
    algorithm: GOMORY_HU,
    exact: errorBound === undefined,
    ...(errorBound !== undefined && { errorBound }),
    ...byId(problem, tree),
  };
}
