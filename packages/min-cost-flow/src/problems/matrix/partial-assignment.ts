// A partial assignment as a full one.
//
// By König's theorem there are as many pairs in a largest matching as there are rows and columns in a smallest cover
// of the allowed pairs. So the largest matchings are those that give each member of the cover a partner outside it:
// the full assignments of a matrix with a row for each member, and a column for each of the rest.

import type { Task } from "@millrace/solver-kit";
import { type LargestMatching, largestMatching } from "../../algorithms/matching/largest-matching.js";
import type { Pattern } from "../../algorithms/matching/pattern.js";
import { allowedPairs, type PairCosts } from "./assignment.js";
import type { OptimalAssignment } from "./assignment-results.js";
import type { MatrixReader } from "./cost-matrix.js";

/**
 * Its rows are the cover's members, and its columns their possible partners. Both are _nodes_: the caller's rows, and
 * after them the caller's columns.
 */
export class CoverMatrix implements PairCosts {
  readonly rows: number;
  readonly columns: number;
  private readonly given: MatrixReader;
  private readonly allowed: Pattern;
  private readonly members: number[] = [];
  private readonly partners: number[] = [];
  /** By node: its place among the members, or the complement of that among the partners. */
  private readonly place: Int32Array;

  private constructor(given: MatrixReader, allowed: Pattern, stuck: LargestMatching["stuck"]) {
    const { members, partners } = this;
    // The cover is the rows that are not stuck, and the columns that are.
    const inCover = new Int32Array(given.rows + given.columns).fill(1, 0, given.rows);
    for (const row of stuck.rows) inCover[row] = 0;
    for (const column of stuck.columns) inCover[given.rows + column] = 1;
    this.place = inCover.map((isMember, node) => (isMember ? members.push(node) - 1 : ~(partners.push(node) - 1)));
    this.given = given;
    this.allowed = allowed;
    this.rows = members.length;
    this.columns = partners.length;
  }

  static *of(given: MatrixReader): Task<CoverMatrix> {
    const allowed = yield* allowedPairs(given);
    return new CoverMatrix(given, allowed, (yield* largestMatching(allowed)).stuck);
  }

  cost(member: number, partner: number): number {
    const [a, b] = [this.members[member], this.partners[partner]];
    return this.given.cost(Math.min(a, b), Math.max(a, b) - this.given.rows);
  }

  copyInto(target: Float64Array, memberStep: number, partnerStep: number): void {
    target.fill(Infinity);
    for (let row = 0; row < this.given.rows; row++) this.copyRow(row, target, memberStep, partnerStep);
  }

  /** An answer for this matrix, as one for the caller's. */
  mapBack(result: OptimalAssignment): OptimalAssignment {
    const { members, partners, place } = this;
    const { rows, columns } = this.given;
    const [columnOfRow, rowOfColumn] = [new Int32Array(rows).fill(-1), new Int32Array(columns).fill(-1)];
    const cover: OptimalAssignment["cover"] = { rows: [], columns: [] };
    members.forEach((node, member) => {
      const other = partners[result.columnOfRow[member]];
      const [row, column] = [Math.min(node, other), Math.max(node, other) - rows];
      columnOfRow[row] = column;
      rowOfColumn[column] = row;
      if (node < rows) cover.rows.push(row);
      else cover.columns.push(column);
    });
    const dualOf = (at: number): number => (at >= 0 ? result.rowDual[at] : result.columnDual[~at]);
    const rowDual = new Float64Array(rows).map((_, row) => dualOf(place[row]));
    const columnDual = new Float64Array(columns).map((_, column) => dualOf(place[rows + column]));
    return { ...result, columnOfRow, rowOfColumn, rowDual, columnDual, cover };
  }

  private copyRow(row: number, target: Float64Array, memberStep: number, partnerStep: number): void {
    const { given, allowed, place } = this;
    const own = place[row];
    for (let column = allowed.next(row, 0); column >= 0; column = allowed.next(row, column + 1)) {
      const other = place[given.rows + column];
      if (own < 0) target[other * memberStep + ~own * partnerStep] = given.cost(row, column);
      else if (other < 0) target[own * memberStep + ~other * partnerStep] = given.cost(row, column);
    }
  }
}
