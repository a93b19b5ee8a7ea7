// An assignment or a transport plan is checked as a flow from the rows to the columns, with the duals as its potentials.

import { StaticDigraph } from "@millrace/core";
import { describeValue, isIdBelow, type Numbering } from "@millrace/core/internal";
import { type Claim, checkBarrier, type Findings, nodeAt } from "@millrace/solver-kit/internal";
import { allowedPairs, type PairList, positionIn } from "../problems/matrix/pair-list.js";
import type { FlatTransport } from "../problems/matrix/transport.js";
import { checkCheapest, type Usage } from "./allowances.js";
import { type MinCostFlowClaim, readCostConstraints } from "./min-cost-flow.js";
import { type CostConstraints, isDecimal, type UnlistedArcs } from "./prices.js";

export interface MatrixClaim
  extends Pick<MinCostFlowClaim, "status" | "totalCost" | "totalCostExact" | "exact" | "shortfall" | "barrierKind"> {
  readonly rowDual?: ArrayLike<number> | undefined;
  readonly columnDual?: ArrayLike<number> | undefined;
  readonly barrier?: { readonly rows: ArrayLike<number>; readonly columns: ArrayLike<number> } | undefined;
}

export const upTo = (count: number): Numbering => ({ count, idBound: count, ids: undefined });

/** A problem with some of its pairs, which stand for the `unlisted` ones. */
export interface SampledTransport extends Omit<FlatTransport, "cost"> {
  readonly listed: PairList;
  readonly unlisted?: UnlistedArcs;
}

/** The rows are the first nodes, and each listed pair is an arc. Of a flat matrix, all that are allowed are listed. */
export class Pairs {
  readonly problem: SampledTransport;
  readonly constraints: CostConstraints;
  readonly flow: Float64Array;

  constructor(given: FlatTransport | SampledTransport, names?: (node: number) => string) {
    this.problem =
      "listed" in given ? given : { ...given, listed: allowedPairs({ ...given, cost: given.cost.slice() }) };
    const { rows, columns, listed, unlisted, supply, demand, supplyType } = this.problem;
    const constraints = readCostConstraints({
      graph: StaticDigraph.fromArrays(rows + columns, listed.tail, listed.head),
      cost: listed.cost,
      supply: [...supply, ...demand.map((mass) => 0 - mass)],
      supplyType,
      names: names ?? ((node) => (node < rows ? `row ${node}` : `column ${node - rows}`)),
    });
    this.constraints = { ...constraints, unlisted };
    this.flow = new Float64Array(listed.cost.length);
  }

  ship(row: unknown, column: unknown, amount: number, findings: Findings): void {
    const { rows, columns, listed } = this.problem;
    const isCell = isIdBelow(row, rows) && isIdBelow(column, columns);
    const arc = isCell ? positionIn(listed, Number(row), rows + Number(column)) : -1;
    if (arc >= 0) this.flow[arc] += amount;
    else findings.add(`row ${describeValue(row)} and column ${describeValue(column)} are not an allowed pair`);
  }
}

/** The totals of a claim to maximise, as those of one to minimise the negated costs. */
function totalsOf({ totalCost, totalCostExact: text, exact }: Claim, sign: number): Claim {
  if (sign > 0) return { totalCost, totalCostExact: text, exact };
  const turned = isDecimal(text) && text !== "0" ? `-${text}`.replace("--", "") : text;
  return { totalCost: typeof totalCost === "number" ? -totalCost : totalCost, totalCostExact: turned, exact };
}

export function checkPlan(
  { problem, constraints, flow }: Pairs,
  claim: Claim,
  sign: number,
  findings: Findings,
): Usage | undefined {
  const { rows, columns, supplyType } = problem;
  const rowDual = findings.numbers(claim, "rowDual", upTo(rows));
  const columnDual = findings.numbers(claim, "columnDual", upTo(columns));
  if (rowDual === undefined || columnDual === undefined) return undefined;
  const duals = [...rowDual, ...columnDual].map((dual) => sign * dual);
  const potential = duals.map((dual, node) => (node < rows ? -dual : dual));
  const { usage, prices } = checkCheapest(constraints, { ...totalsOf(claim, sign), flow, potential }, findings);
  if (usage === undefined || prices === undefined) return undefined;
  duals.forEach((dual, node) => {
    const mayBeLeft = supplyType === (node < rows ? "leq" : "geq");
    const left = usage.left(node);
    if (left > 0 && !mayBeLeft) findings.add(`${nodeAt(constraints, node)} is left with ${left}, but must be used up`);
    if (!mayBeLeft || prices.reduced(0, dual, 0) === 0 || (dual < 0 && left <= 0)) return;
    const wanted = left > 0 ? "0, as it is not used up" : `at ${sign > 0 ? "most" : "least"} 0`;
    findings.add(`the dual of ${nodeAt(constraints, node)} is ${sign * dual}, but must be ${wanted}`);
  });
  return usage;
}

export function checkHall({ problem, constraints }: Pairs, claim: Claim, findings: Findings): void {
  const { shortfall, barrierKind } = claim;
  const sides = (claim.barrier ?? {}) as Claim;
  const rows = findings.positions(sides, "rows", upTo(problem.rows));
  const columns = findings.positions(sides, "columns", upTo(problem.columns));
  if (rows === undefined || columns === undefined) return;
  const barrier = [...rows, ...columns.map((column) => problem.rows + column)];
  checkBarrier(constraints, { barrier, barrierKind, shortfall }, findings);
}
