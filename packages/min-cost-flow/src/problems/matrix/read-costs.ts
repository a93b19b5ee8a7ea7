import { MillraceError } from "@millrace/core";
import { isArrayLike } from "@millrace/core/internal";
import { A_COST, type CostMatrix, MatrixReader, rejectEntry, rejectLength } from "./cost-matrix.js";
import { type Costs, countTo } from "./costs.js";
import { type PointCosts, readDistances } from "./points.js";

/**
 * The cost of each unit from a row to a column, or `Infinity` to forbid the pair. It is asked about a pair several
 * times, and must give the same answer each time.
 */
export type CostFunction = (row: number, column: number) => number;

export type TransportCosts = CostMatrix | CostFunction | PointCosts;

const ASKED_TWICE = 16;

class MatrixCosts implements Costs {
  readonly rows: number;
  readonly columns: number;
  private readonly matrix: CostMatrix;
  /** The matrix's columns that count, unless all do. */
  private readonly kept: Int32Array | undefined;

  constructor(matrix: CostMatrix, columns: number, kept?: Int32Array) {
    this.rows = matrix.length;
    this.columns = columns;
    this.matrix = matrix;
    this.kept = kept;
  }

  at(row: number, column: number): number {
    return this.matrix[row][this.kept === undefined ? column : this.kept[column]];
  }

  fill(row: number, cells: Float64Array, start: number): void {
    const { kept } = this;
    const given = this.matrix[row];
    if (kept === undefined) cells.set(given, start);
    else for (let column = 0; column < kept.length; column++) cells[start + column] = given[kept[column]];
  }

  among(rows: Int32Array, columns: Int32Array): Costs {
    const { matrix, kept } = this;
    const keptRows = Array.from(rows, (row) => matrix[row]);
    return new MatrixCosts(keptRows, columns.length, kept === undefined ? columns : columns.map((i) => kept[i]));
  }
}

class FunctionCosts implements Costs {
  readonly rows: number;
  readonly columns: number;
  private readonly cost: CostFunction;
  /** The numbers by which the function knows the rows and the columns. */
  private readonly rowIds: Int32Array;
  private readonly columnIds: Int32Array;

  constructor(cost: CostFunction, rowIds: Int32Array, columnIds: Int32Array) {
    this.rows = rowIds.length;
    this.columns = columnIds.length;
    this.cost = cost;
    this.rowIds = rowIds;
    this.columnIds = columnIds;
  }

  at(row: number, column: number): number {
    const { cost, rowIds, columnIds } = this;
    const value: unknown = cost(rowIds[row], columnIds[column]);
    if (typeof value === "number" && value > -Infinity) return value;
    return rejectEntry("cost", `cost(${rowIds[row]}, ${columnIds[column]})`, A_COST, value);
  }

  fill(row: number, cells: Float64Array, start: number): void {
    for (let column = 0; column < this.columns; column++) cells[start + column] = this.at(row, column);
  }

  among(rows: Int32Array, columns: Int32Array): Costs {
    const [rowIds, columnIds] = [rows.map((i) => this.rowIds[i]), columns.map((i) => this.columnIds[i])];
    return new FunctionCosts(this.cost, rowIds, columnIds);
  }
}

function readMatrix(matrix: CostMatrix, rows: number, columns: number): Costs {
  const reader = new MatrixReader(matrix, "cost", 1, columns);
  // Each row is checked as it overwrites the last.
  reader.copyInto(new Float64Array(columns), 0, 1);
  if (reader.rows !== rows) rejectLength("cost", "cost", reader.rows, "supply", rows);
  return new MatrixCosts(matrix, columns);
}

/** A function that draws random numbers would never let the pricing end, so a few of its answers are asked for twice. */
function readFunction(cost: CostFunction, rows: number, columns: number): Costs {
  const costs = new FunctionCosts(cost, countTo(rows), countTo(columns));
  for (let i = 0; i < Math.min(rows, columns, ASKED_TWICE); i++) {
    const [first, second] = [costs.at(i, i), costs.at(i, i)];
    if (first === second) continue;
    const message = `cost(${i}, ${i}) must be the same each time, but was ${first} and then ${second}`;
    throw new MillraceError("INVALID_VALUE", message, { field: "cost" });
  }
  return costs;
}

/** A function's values are checked as they are asked for, and anything else at once. */
export function readCosts(cost: unknown, rows: number, columns: number): Costs {
  if (typeof cost === "function") return readFunction(cost as CostFunction, rows, columns);
  if (isArrayLike(cost)) return readMatrix(cost as CostMatrix, rows, columns);
  if (typeof cost === "object" && cost !== null) return readDistances(cost, rows, columns);
  return rejectEntry("cost", "cost", "an array of rows, a function or { from, to, metric }", cost);
}
