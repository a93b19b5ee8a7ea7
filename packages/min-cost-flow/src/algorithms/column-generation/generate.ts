// Transport by column generation (Gottschlich and Schuhmacher, "The shortlist method for fast computation of the earth
// mover's distance", 2014; Schmitzer, "A sparse multiscale algorithm for dense optimal transport", 2016).
//
// An optimal plan needs fewer pairs than there are rows and columns. A plan that is optimal on some of the pairs is optimal
// on all if no other pair costs less than its two duals, and a barrier holds if no other pair leads out of it. So a search
// finds the promising pairs, the whole pipeline solves those in the caller's numbers, and every pair is priced against its
// answer. Those that refute it are added, until there are none. Each round adds a pair, so the rounds end.

import { hugeThreshold, largestSize, type Task } from "@millrace/solver-kit";
import { asStep } from "@millrace/solver-kit/internal";
import { type Blockage, type EarlierPlan, solveOnPairs } from "../../problems/matrix/bipartite.js";
import { type Costs, countTo } from "../../problems/matrix/costs.js";
import { allowedPairs, CellSet, finerCell, flatten, type PairList, pairsAt } from "../../problems/matrix/pair-list.js";
import type { Transport } from "../../problems/matrix/transport.js";
import type { OptimalTransport } from "../../problems/matrix/transport-results.js";
import type { MinCostEngine } from "../engine.js";
import { exactReducedCosts, type Potentials } from "./exact-pricing.js";
import { totalOf } from "./levels.js";
import { DUAL_NOISE, Pricer, quotaIn } from "./pricing.js";
import { isThin, type PromisingPairs, searchPairs } from "./search.js";

/** Up to this many pairs, it is faster to list them all. */
const FEW_PAIRS: number = 2 ** 18;
/** Where costs are rounded, a pair may undercut its duals by this share of the mean cost. Real costs that tie on paper do. */
const TOLERANCE = 5e-11;

/** What pricing found. */
interface Priced {
  readonly cells: ArrayLike<number>;
  /** If there are none: how much cheaper a plan on all the pairs could still be. */
  readonly error: number;
}

/** The allowed pairs that lead out of a barrier, from the side that is stuck. */
function* waysOut(costs: Costs, { barrier, barrierKind }: Blockage, quota: number): Task<Priced> {
  const outside = (members: number[], count: number): Int32Array => {
    const inside = new Set(members);
    return countTo(count).filter((member) => !inside.has(member));
  };
  const [rows, columns] =
    barrierKind === "surplus"
      ? [Int32Array.from(barrier.rows), outside(barrier.columns, costs.columns)]
      : [outside(barrier.rows, costs.rows), Int32Array.from(barrier.columns)];
  const duals = [new Float64Array(rows.length).fill(Number.MAX_VALUE), new Float64Array(columns.length)];
  const found = yield* new Pricer(costs.among(rows, columns)).best(duals, quota, true);
  const { length } = columns;
  return {
    cells: found.cells.map((cell) => rows[Math.floor(cell / length)] * costs.columns + columns[cell % length]),
    error: 0,
  };
}

/** The mean size of the costs that are paid, but for those that dwarf the rest. */
function meanCost(costs: Costs, listed: PairList, { plan }: OptimalTransport, mass: number): number {
  const huge = hugeThreshold(listed.cost);
  return plan.reduce((mean, { row, column, amount }) => {
    const size = Math.abs(costs.at(row, column));
    return size < huge ? mean + size * (amount / mass) : mean;
  }, 0);
}

/** The pairs that cost less than their two duals. */
function* violatedPairs(
  costs: Costs,
  pricer: Pricer,
  listed: PairList,
  result: OptimalTransport,
  potentials: Potentials,
  quota: number,
): Task<Priced> {
  const { grid } = potentials;
  const duals = [result.rowDual, result.columnDual];
  const mass = totalOf(Float64Array.from(result.plan, ({ amount }) => amount));
  const tolerance = grid.exact ? 0 : TOLERANCE * meanCost(costs, listed, result, mass);
  const noise = 4 * DUAL_NOISE * Math.max(...duals.map((side) => largestSize(side)));
  const harmless = Math.max(tolerance, grid.fromUnits(0.5));
  const error = grid.exact ? 0 : mass * (tolerance + Math.min(noise, harmless));
  if (noise <= harmless) return { cells: yield* pricer.violated(duals, quota, tolerance), error };
  const zeros = duals.map((side) => new Float64Array(side.length));
  const exactPricer = new Pricer(exactReducedCosts(costs, potentials, harmless));
  return { cells: yield* exactPricer.violated(zeros, quota, tolerance), error };
}

function withError(result: OptimalTransport | Blockage, error: number): OptimalTransport | Blockage {
  if (result.status !== "optimal" || result.errorBound === undefined) return result;
  return { ...result, errorBound: result.errorBound + error };
}

function* generate(
  problem: Transport,
  engine: MinCostEngine,
  pricer: Pricer,
  promising: PromisingPairs,
): Task<OptimalTransport | Blockage> {
  const { costs } = problem;
  const known = new CellSet();
  let listed = pairsAt(costs, known.add(promising.cells), true);
  let added = known.add(yield* finerCell(costs, listed.cost));
  for (let round = 0, { start } = promising; ; round++) {
    if (added.length > 0) listed = pairsAt(costs, known.cells, true);
    let potentials: Potentials | undefined;
    const result = yield* solveOnPairs(problem, listed, engine, start, (units, grid) => {
      potentials = { units: units.slice(), grid };
    });
    const { cells, error } = yield* result.status === "optimal"
      ? violatedPairs(costs, pricer, listed, result, potentials as Potentials, quotaIn(round))
      : waysOut(costs, result, quotaIn(round));
    added = known.add(cells);
    if (added.length === 0) return withError(result, error);
    if (result.status === "optimal") start = result;
  }
}

/** For a problem with at least one row and one column. */
export function* solveByGeneration(
  problem: Transport,
  engine: MinCostEngine,
  earlier: EarlierPlan | undefined,
): Task<OptimalTransport | Blockage> {
  yield;
  const pricer = new Pricer(problem.costs);
  // To the caller, all the solves are one.
  const stage = { phase: "solving" } as const;
  const promising = yield* asStep(searchPairs(problem, pricer, earlier), stage);
  const result = yield* asStep(generate(problem, engine, pricer, promising), stage);
  yield { phase: "finishing" };
  return result;
}

export function solveTransport(
  problem: Transport,
  engine: MinCostEngine,
  earlier: EarlierPlan | undefined,
): Task<OptimalTransport | Blockage> {
  const { costs } = problem;
  if (costs.rows * costs.columns > FEW_PAIRS && !isThin(costs)) return solveByGeneration(problem, engine, earlier);
  return solveOnPairs(problem, allowedPairs(flatten(costs)), engine, earlier);
}
