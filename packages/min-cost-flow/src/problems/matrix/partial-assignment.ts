// A partial assignment as a full one.
//
// By König's theorem there are as many pairs in a largest matching as there are rows and columns in a smallest cover
// of the allowed pairs. So the largest matchings are those that give each member of the cover a partner outside it:
// the full assignments of a matrix with a row for each member, and a column for each of the rest.

import type { Task } from "@millrace/solver-kit";
import { type LargestMatching, largestMatching } from "../../algorithms/matching/largest-matching.js";
import { allowedPairs, type PairCosts } from "./assignment.js";
import type { OptimalAssignment } from "./assignment-results.js";
import type { MatrixReader } from "./cost-matrix.js";

function allBut(count: number, ascending: readonly number[]): number[] {
  const others: number[] = [];
  for (let index = 0, at = 0; index < count; index++) {
    if (index === ascending[at]) at++;
    else others.push(index);
  }
  return others;
}

/** Its rows are the cover's rows and then the cover's columns. Its columns are the other columns and then the other rows. */
export class CoverMatrix implements PairCosts {
  readonly rows: number;
  readonly columns: number;
  private readonly given: MatrixReader;
  private readonly cover: { rows: number[]; columns: number[] };
  private readonly rest: { rows: number[]; columns: number[] };

  private constructor(given: MatrixReader, stuck: LargestMatching["stuck"]) {
    this.given = given;
    this.cover = { rows: allBut(given.rows, stuck.rows), columns: stuck.columns };
    this.rest = { rows: stuck.rows, columns: allBut(given.columns, stuck.columns) };
    this.rows = this.cover.rows.length + this.cover.columns.length;
    this.columns = given.rows + given.columns - this.rows;
  }

  static *of(given: MatrixReader): Task<CoverMatrix> {
    return new CoverMatrix(given, (yield* largestMatching(yield* allowedPairs(given))).stuck);
  }

  cost(member: number, partner: number): number {
    return this.given.cost(...this.pair(member, partner));
  }

  copyInto(target: Float64Array, rowStep: number, columnStep: number): void {
    const { given, cover, rest } = this;
    for (let member = 0; member < this.rows; member++) {
      for (let partner = 0; partner < this.columns; partner++)
        target[member * rowStep + partner * columnStep] = Infinity;
    }
    const costs = new Float64Array(given.columns);
    const copy = (row: number, columns: number[], start: number, step: number): void => {
      given.readRow(row, costs);
      for (let i = 0; i < columns.length; i++)
        if (costs[columns[i]] < Infinity) target[start + i * step] = costs[columns[i]];
    };
    for (const [i, row] of cover.rows.entries()) copy(row, rest.columns, i * rowStep, columnStep);
    const corner = cover.rows.length * rowStep + rest.columns.length * columnStep;
    for (const [i, row] of rest.rows.entries()) copy(row, cover.columns, corner + i * columnStep, rowStep);
  }

  /** An answer for this matrix, as one for the caller's. */
  mapBack(result: OptimalAssignment): OptimalAssignment {
    const { given, cover, rest } = this;
    const [columnOfRow, rowOfColumn] = [new Int32Array(given.rows).fill(-1), new Int32Array(given.columns).fill(-1)];
    result.columnOfRow.forEach((partner, member) => {
      const [row, column] = this.pair(member, partner);
      columnOfRow[row] = column;
      rowOfColumn[column] = row;
    });
    const [rowDual, columnDual] = [new Float64Array(given.rows), new Float64Array(given.columns)];
    for (const [i, row] of cover.rows.entries()) rowDual[row] = result.rowDual[i];
    for (const [i, column] of cover.columns.entries()) columnDual[column] = result.rowDual[cover.rows.length + i];
    for (const [i, column] of rest.columns.entries()) columnDual[column] = result.columnDual[i];
    for (const [i, row] of rest.rows.entries()) rowDual[row] = result.columnDual[rest.columns.length + i];
    return { ...result, columnOfRow, rowOfColumn, rowDual, columnDual, cover };
  }

  private pair(member: number, partner: number): [row: number, column: number] {
    const { cover, rest } = this;
    return member < cover.rows.length
      ? [cover.rows[member], rest.columns[partner]]
      : [rest.rows[partner - rest.columns.length], cover.columns[member - cover.rows.length]];
  }
}
