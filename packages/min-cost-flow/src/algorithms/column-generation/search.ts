// The search for the pairs that an optimal plan needs. It works on rounded numbers, and proves nothing.
//
// The duals of a coarser level, extended to this one, pick each row's and each column's most promising pairs. Those are
// solved, and the pairs that the new duals violate are added until there are none.

import { isIdBelow } from "@millrace/core/internal";
import type { Task } from "@millrace/solver-kit";
import { firstProven } from "@millrace/solver-kit/internal";
import type { EarlierPlan } from "../../problems/matrix/bipartite.js";
import { type Costs, countTo } from "../../problems/matrix/costs.js";
import type { Transport } from "../../problems/matrix/transport.js";
import type { OptimalTransport } from "../../problems/matrix/transport-results.js";
import { coarserLevel, feasibleCells, finestLevel, type Level, totalOf } from "./levels.js";
import { type BySide, COLUMNS, Pricer, quotaIn, ROWS } from "./pricing.js";
import { RestrictedProblem } from "./restricted.js";

/** A row or column starts with this many times the pairs that one of the coarser level came to have, within two limits. */
const GROWTH = 1.25;
const LEAST_QUOTA = 8;
const MOST_QUOTA = 48;
/** The search hands on about this many for each. */
const KEPT = 2;
/** Totals that differ by more than this share are not meant to be equal. */
const IMBALANCE = 1e-5;
/** A warm start is used if this share of the mass can still go by its plan, on pairs whose duals are this near their cost. */
const USABLE = 0.9;
const TIGHT = 1e-6;

export interface PromisingPairs {
  readonly cells: ArrayLike<number>;
  readonly start?: EarlierPlan | undefined;
}

interface Guess {
  readonly columnDual: Float64Array;
  readonly quota: number;
}

interface Solved {
  readonly restricted: RestrictedProblem;
  readonly duals: BySide<Float64Array>;
}

/** Whether the first shortlists would hold much of all the pairs. */
export function isThin({ rows, columns }: Costs): boolean {
  return rows * columns <= 2 * LEAST_QUOTA * (rows + columns);
}

const highest = (duals: Float64Array): number => duals.reduce((a, b) => Math.max(a, b));

/** Whether a side has clearly more mass than the other. */
function hasMore({ masses }: Level, side: number): boolean {
  return totalOf(masses[side]) > (1 + IMBALANCE) * totalOf(masses[1 - side]);
}

function* solveLevel(level: Level, pricer: Pricer, { columnDual, quota }: Guess): Task<Solved> {
  // Rows that may keep some of their mass have no duals above 0.
  const top = hasMore(level, ROWS) ? 0 : Number.MAX_VALUE;
  const best = yield* pricer.best([new Float64Array(level.costs.rows).fill(top), columnDual], quota, true);
  const rowDual = best.ceilings[ROWS].map((ceiling) => (ceiling < Infinity ? Math.min(ceiling, top) : 0));
  const stairs = yield* feasibleCells(level);
  const cells = new Float64Array(stairs.length + best.cells.length);
  cells.set(stairs);
  cells.set(best.cells, stairs.length);
  const restricted = new RestrictedProblem(level, cells, [rowDual, columnDual]);
  try {
    for (let round = 0; ; round++) {
      const duals = yield* restricted.solve();
      const violated = yield* pricer.violated(duals, quotaIn(round), restricted.grid.fromUnits(0.5));
      if (!restricted.add(violated)) return { restricted, duals };
    }
  } finally {
    restricted.dispose();
  }
}

/** The columns' duals as the rows of a coarser level's optimum would have them. */
function* guessFromCoarser(level: Level): Task<Guess> {
  const { costs } = level;
  const zeros = new Float64Array(costs.columns);
  if (isThin(costs)) return { columnDual: zeros, quota: LEAST_QUOTA };
  const coarser = coarserLevel(level);
  const guess = yield* guessFromCoarser(coarser);
  const { restricted, duals } = yield* solveLevel(coarser, new Pricer(coarser.costs), guess);
  const pricer = new Pricer(costs.among(coarser.members[ROWS], countTo(costs.columns)));
  const { ceilings } = yield* pricer.best([duals[ROWS], zeros], 1, false);
  // A column that is forbidden to all those rows has no ceiling.
  const top = highest(duals[COLUMNS]);
  return {
    columnDual: ceilings[COLUMNS].map((ceiling) => Math.min(ceiling, top)),
    quota: Math.min(MOST_QUOTA, Math.max(LEAST_QUOTA, Math.round(GROWTH * restricted.pairsPerNode))),
  };
}

/** Duals of another problem are far worse than a coarser level's, so most of their plan must still be fit to use. */
function guessFromEarlier({ costs, supply, demand }: Transport, earlier: EarlierPlan | undefined): Guess | undefined {
  const { plan, rowDual, columnDual } = earlier ?? {};
  if (!Array.isArray(plan) || !rowDual || columnDual?.length !== costs.columns) return undefined;
  const [stock, need] = [supply.slice(), demand.slice()];
  let usable = 0;
  for (const pair of plan) {
    if (!isIdBelow(pair?.row, costs.rows) || !isIdBelow(pair.column, costs.columns)) return undefined;
    const { row, column } = pair;
    const [u, v] = [rowDual[row], columnDual[column]];
    if (!(Math.abs(costs.at(row, column) - u - v) <= TIGHT * (Math.abs(u) + Math.abs(v)))) continue;
    const amount = Math.min(pair.amount, stock[row], need[column]);
    stock[row] -= amount;
    need[column] -= amount;
    usable += amount;
  }
  const fits =
    usable >= USABLE * Math.min(totalOf(supply), totalOf(demand)) && Array.from(columnDual).every(Number.isFinite);
  return fits ? { columnDual: Float64Array.from(columnDual), quota: LEAST_QUOTA } : undefined;
}

/** The plan, and the pairs that are nearest to replacing a part of it. */
function conclude({ costs, supplyType }: Transport, { restricted, duals }: Solved, unit: number): PromisingPairs {
  const { row, column, units, reduced } = restricted.pairs();
  const bar = Math.min(reduced.toSorted()[KEPT * (costs.rows + costs.columns)] ?? Infinity, Number.MAX_VALUE);
  const plan: OptimalTransport["plan"] = [];
  const cells: number[] = [];
  for (let pair = 0; pair < units.length; pair++) {
    if (units[pair] > 0) plan.push({ row: row[pair], column: column[pair], amount: units[pair] * unit });
    if (units[pair] > 0 || reduced[pair] <= bar) cells.push(row[pair] * costs.columns + column[pair]);
  }
  // The side that may keep some mass has 0 for its highest dual.
  const shift = supplyType === "leq" ? -highest(duals[ROWS]) : highest(duals[COLUMNS]);
  const [rowDual, columnDual] = [duals[ROWS].map((dual) => dual + shift), duals[COLUMNS].map((dual) => dual - shift)];
  return { cells, start: { plan, rowDual, columnDual } };
}

/** The duals of an `earlier` answer take the place of the coarser levels. */
export function* searchPairs(
  problem: Transport,
  pricer: Pricer,
  earlier: EarlierPlan | undefined,
): Task<PromisingPairs> {
  const { supplyType } = problem;
  const level = finestLevel(problem);
  const isHopeless =
    (supplyType !== "leq" && hasMore(level, ROWS)) || (supplyType !== "geq" && hasMore(level, COLUMNS));
  const anyPlan = function* (): Task<PromisingPairs> {
    return { cells: yield* feasibleCells(level) };
  };
  const search = function* (): Task<PromisingPairs> {
    const guess = guessFromEarlier(problem, earlier) ?? (yield* guessFromCoarser(level));
    return conclude(problem, yield* solveLevel(level, pricer, guess), level.grid.fromUnits(1));
  };
  return yield* firstProven(isHopeless ? undefined : search, anyPlan);
}
