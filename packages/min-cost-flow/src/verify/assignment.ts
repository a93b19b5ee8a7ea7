import { assertFields } from "@millrace/core/internal";
import { type Claim, type Findings, judge, type Verdict } from "@millrace/solver-kit/internal";
import { type AssignmentOptions, asTransport, PROBLEM_OPTIONS, readAssignment } from "../problems/matrix/assignment.js";
import type { CostMatrix } from "../problems/matrix/cost-matrix.js";
import type { FlatTransport } from "../problems/matrix/transport.js";
import { checkHall, checkPlan, type MatrixClaim, Pairs, upTo } from "./matrix.js";

/** A result of `assignment`, or the same from anywhere else. */
export interface AssignmentClaim extends MatrixClaim {
  readonly columnOfRow?: ArrayLike<number> | undefined;
  readonly rowOfColumn?: ArrayLike<number> | undefined;
  /** A partial assignment that uses up the shorter side needs none. */
  readonly cover?: { readonly rows: ArrayLike<number>; readonly columns: ArrayLike<number> } | undefined;
}

/** The allowed pairs that the claim makes, as rows and columns. */
function readPairs({ rows, columns, cost }: FlatTransport, claim: Claim, findings: Findings): [number, number][] {
  const made: [number, number][] = [];
  const owner = new Int32Array(columns).fill(-1);
  findings.numbers(claim, "columnOfRow", upTo(rows))?.forEach((column, row) => {
    if (column === -1) return;
    if (column in owner && cost[row * columns + column] < Infinity) made.push([row, column]);
    else findings.add(`row ${row} and column ${column} are not an allowed pair`);
    owner[column] = row;
  });
  if (claim.rowOfColumn === undefined) return made;
  findings.numbers(claim, "rowOfColumn", upTo(columns))?.forEach((row, column) => {
    if (row !== owner[column])
      findings.add(`rowOfColumn[${column}] is ${row}, but by columnOfRow it is ${owner[column]}`);
  });
  return made;
}

function checkFull(problem: FlatTransport, claim: Claim, sign: number, findings: Findings): void {
  const pairs = new Pairs(problem);
  for (const [row, column] of readPairs(problem, claim, findings)) pairs.ship(row, column, 1, findings);
  checkPlan(pairs, claim, sign, findings);
}

/** By row and then by column: 1 for the members of the cover, if one of them is in every allowed pair. */
function readCover({ rows, columns, cost }: FlatTransport, claim: Claim, findings: Findings): number[] | undefined {
  const sides = (claim.cover ?? {}) as Claim;
  const hasRow = findings.members(sides, "rows", upTo(rows));
  const hasColumn = findings.members(sides, "columns", upTo(columns));
  if (hasRow === undefined || hasColumn === undefined) return undefined;
  const missed = cost.findIndex(
    (value, cell) => value < Infinity && !hasRow[Math.floor(cell / columns)] && !hasColumn[cell % columns],
  );
  if (missed < 0) return [...hasRow, ...hasColumn];
  const pair = `row ${Math.floor(missed / columns)} and column ${missed % columns}`;
  return findings.add(`${pair} are an allowed pair, but neither is in the cover`);
}

/**
 * No matching has more pairs than the cover has members, and one that has as many gives each member a partner outside
 * it. So the claim must be an optimal assignment of all the members to the rest.
 */
function checkPartial(problem: FlatTransport, claim: Claim, sign: number, findings: Findings): void {
  const { rows, columns, cost } = problem;
  const made = readPairs(problem, claim, findings);
  const inCover = readCover(problem, claim, findings);
  const rowDual = findings.numbers(claim, "rowDual", upTo(rows));
  const columnDual = findings.numbers(claim, "columnDual", upTo(columns));
  if (inCover === undefined || rowDual === undefined || columnDual === undefined) return;
  const [members, rest]: number[][] = [[], []];
  const place = inCover.map((isMember, node) => (isMember ? members : rest).push(node) - 1);
  if (members.length !== made.length) {
    findings.add(`the cover has ${members.length} rows and columns, but the number of pairs is ${made.length}`);
    return;
  }
  const costOf = (a: number, b: number): number =>
    a < rows === b < rows ? Infinity : cost[Math.min(a, b) * columns + Math.max(a, b) - rows];
  const copyInto = (target: Float64Array): void => {
    for (let cell = 0, i = 0; i < members.length; i++)
      for (const other of rest) target[cell++] = costOf(members[i], other);
  };
  const names = [...members, ...rest].map((node) => (node < rows ? `row ${node}` : `column ${node - rows}`));
  const pairs = new Pairs(asTransport({ rows: members.length, columns: rest.length, copyInto }), (node) => names[node]);
  for (const [row, column] of made) {
    const [member, partner] = inCover[row] ? [row, rows + column] : [rows + column, row];
    if (inCover[partner]) findings.add(`row ${row} and column ${column} are paired, but both are in the cover`);
    else pairs.ship(place[member], place[partner], 1, findings);
  }
  const dualOf = (node: number): number => (node < rows ? rowDual[node] : columnDual[node - rows]);
  checkPlan(pairs, { ...claim, rowDual: members.map(dualOf), columnDual: rest.map(dualOf) }, sign, findings);
}

/** As `verifyMinCostFlow`, for a result of `assignment`. Pass the same `maximize`, `partial` and `maxCost`. */
export function verifyAssignment(
  costs: CostMatrix,
  result: AssignmentClaim,
  options: Pick<AssignmentOptions, "maximize" | "partial" | "maxCost"> = {},
): Verdict {
  assertFields(options, PROBLEM_OPTIONS, "the options");
  const { matrix, partial } = readAssignment(costs, options);
  const problem = asTransport(matrix);
  const optimal = (claim: Claim, findings: Findings): void =>
    (partial && claim.cover !== undefined ? checkPartial : checkFull)(problem, claim, matrix.sign, findings);
  const infeasible = (claim: Claim, findings: Findings): void => checkHall(new Pairs(problem), claim, findings);
  return judge(result, partial ? { optimal } : { optimal, infeasible });
}
