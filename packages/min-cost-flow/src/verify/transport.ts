// A transport may have a billion pairs. Only those that bear on the claim are listed, and the rest are passed over by row.

import { describeValue, isArrayLike, isIdBelow } from "@millrace/core/internal";
import { runTask } from "@millrace/solver-kit";
import { agrees, type Claim, type Findings, judge, type Verdict } from "@millrace/solver-kit/internal";
import type { Costs } from "../problems/matrix/costs.js";
import { CellSet, finerCell, pairsAt } from "../problems/matrix/pair-list.js";
import type { TransportCosts } from "../problems/matrix/read-costs.js";
import { readTransport, type Transport, type TransportProblem } from "../problems/matrix/transport.js";
import type { Usage } from "./allowances.js";
import { checkHall, checkPlan, type MatrixClaim, Pairs, upTo } from "./matrix.js";
import type { UnlistedArcs } from "./prices.js";

/** A result of `transport`, or the same from anywhere else. */
export interface TransportClaim extends MatrixClaim {
  readonly plan?: ArrayLike<{ readonly row: number; readonly column: number; readonly amount: number }> | undefined;
  readonly unusedSupply?: ArrayLike<number> | undefined;
  readonly unmetDemand?: ArrayLike<number> | undefined;
}

/** The sign and the exponent of a double are its first 12 bits. */
const MAGNITUDES: number = 2 ** 12;
/** The share of the potentials within which doubles cannot tell the sign of a reduced cost. */
const DOUBT: number = 4 * Number.EPSILON;

function forEachRow(costs: Costs, visit: (row: number, cells: Float64Array) => void): void {
  const cells = new Float64Array(costs.columns);
  for (let row = 0; row < costs.rows; row++) {
    costs.fill(row, cells, 0);
    visit(row, cells);
  }
}

/** Cells whose costs ask for the same tolerances as all do: the largest of each sign and exponent, and the finest. */
function sampleCosts(costs: Costs): number[] {
  const [largest, cellOf] = [new Float64Array(MAGNITUDES), new Float64Array(MAGNITUDES)];
  const bits = new DataView(new ArrayBuffer(8));
  forEachRow(costs, (row, cells) => {
    for (let column = 0; column < cells.length; column++) {
      bits.setFloat64(0, cells[column], true);
      const magnitude = bits.getUint16(6, true) >> 4;
      if (Math.abs(cells[column]) <= largest[magnitude]) continue;
      largest[magnitude] = Math.abs(cells[column]);
      cellOf[magnitude] = row * cells.length + column;
    }
  });
  const finest = runTask(finerCell(costs, largest), {}, "") as number[];
  return [...cellOf.filter((_, magnitude) => largest[magnitude] > 0), ...finest];
}

function everyPair(costs: Costs): UnlistedArcs {
  return (potential, visit) => {
    const highest = potential.subarray(costs.rows).map((value) => value + DOUBT * Math.abs(value));
    forEachRow(costs, (row, cells) => {
      const lowest = potential[row] - DOUBT * Math.abs(potential[row]);
      for (let column = 0; column < cells.length; column++) {
        if (cells[column] + lowest > highest[column] || cells[column] === Infinity) continue;
        if (visit(row, costs.rows + column, cells[column])) return;
      }
    });
  };
}

function pairsOf({ costs, ...masses }: Transport, cells: readonly number[]): Pairs {
  const listed = pairsAt(costs, new CellSet().add(cells), true);
  return new Pairs({ ...masses, rows: costs.rows, columns: costs.columns, listed, unlisted: everyPair(costs) });
}

function checkLeftOver(
  usage: Usage,
  field: string,
  first: number,
  masses: Float64Array,
  claim: Claim,
  findings: Findings,
): void {
  if (claim[field] === undefined) return;
  findings.numbers(claim, field, upTo(masses.length))?.forEach((claimed, i) => {
    const left = masses[i] - Math.abs(usage.net(first + i));
    if (!agrees(claimed, left, usage.leftTolerance(first + i)))
      findings.add(`${field}[${i}] is ${left}, not ${claimed}`);
  });
}

function checkOptimal(problem: Transport, claim: Claim, findings: Findings): void {
  if (!isArrayLike(claim.plan)) {
    findings.add(`plan must be an array, but is ${describeValue(claim.plan)}`);
    return;
  }
  const { rows, columns } = problem.costs;
  const plan = Array.from(claim.plan, (entry) => (entry ?? {}) as Claim);
  const used = plan
    .filter(({ row, column }) => isIdBelow(row, rows) && isIdBelow(column, columns))
    .map(({ row, column }) => Number(row) * columns + Number(column));
  const pairs = pairsOf(problem, used.concat(sampleCosts(problem.costs)));
  for (const [i, { row, column, amount }] of plan.entries()) {
    if (typeof amount === "number" && amount >= 0) pairs.ship(row, column, amount, findings);
    else findings.add(`plan[${i}] has an amount of ${describeValue(amount)}`);
  }
  const usage = checkPlan(pairs, claim, 1, findings);
  if (usage === undefined) return;
  checkLeftOver(usage, "unusedSupply", 0, problem.supply, claim, findings);
  checkLeftOver(usage, "unmetDemand", rows, problem.demand, claim, findings);
}

/** One allowed pair across the barrier's border is as good as all, so each row lists the first that it has. */
function checkInfeasible(problem: Transport, claim: Claim, findings: Findings): void {
  const { rows, columns } = (claim.barrier ?? {}) as Claim;
  const [hasRow, hasColumn] = [rows, columns].map((side) => new Set(isArrayLike(side) ? Array.from(side) : []));
  const isInside = Array.from(problem.demand, (_, column) => hasColumn.has(column));
  const crossing: number[] = [];
  forEachRow(problem.costs, (row, cells) => {
    const own = hasRow.has(row);
    const column = cells.findIndex((cost, i) => cost < Infinity && isInside[i] !== own);
    if (column >= 0) crossing.push(row * cells.length + column);
  });
  checkHall(pairsOf(problem, crossing), claim, findings);
}

/** As `verifyMinCostFlow`, for a result of `transport`. It looks at every pair, but keeps only a row of them. */
export function verifyTransport(problem: TransportProblem<TransportCosts>, result: TransportClaim): Verdict {
  const read = readTransport(problem);
  return judge(result, {
    optimal: (claim, findings) => checkOptimal(read, claim, findings),
    infeasible: (claim, findings) => checkInfeasible(read, claim, findings),
  });
}
