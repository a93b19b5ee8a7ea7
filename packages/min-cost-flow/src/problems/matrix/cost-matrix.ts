import { MillraceError } from "@millrace/core";
import { describeValue, isArrayLike } from "@millrace/core/internal";

/** Rows of one length, as arrays or typed arrays. `Infinity` forbids a pair. */
export type CostMatrix = ArrayLike<ArrayLike<number>>;

/** A validated copy of a matrix, row after row, whose total is to be minimised. */
export interface FlatMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly cost: Float64Array;
}

/** Cells become arcs, whose ids are 32-bit, and doubles in a kernel, which has 4 GiB. */
const MOST_CELLS: number = 2 ** 28;

export const A_COST = "a finite number, or Infinity to forbid the pair";

/** `place` is where the value is, as code would spell it: "cost[2][3]". */
export function rejectEntry(field: string, place: string, wanted: string, value: unknown): never {
  if (value === undefined) throw new MillraceError("MISSING_VALUE", `${place} is missing`, { field });
  throw new MillraceError("INVALID_VALUE", `${place} must be ${wanted}, but is ${describeValue(value)}`, { field });
}

export function rejectLength(field: string, place: string, length: number, model: string, wanted: number): never {
  const message = `${place} has length ${length}, but ${model} has length ${wanted}`;
  throw new MillraceError("WRONG_LENGTH", message, { field });
}

export function readList(list: unknown, field: string, place: string, wanted: string): ArrayLike<unknown> {
  if (isArrayLike(list) && Number.isInteger(list.length) && list.length >= 0) return list;
  return rejectEntry(field, place, wanted, list);
}

/** Returns the first column that holds no cost, or −1. */
function copyRow(
  row: ArrayLike<unknown>,
  sign: number,
  maxCost: number,
  into: Float64Array,
  start: number,
  step: number,
): number {
  for (let column = 0, at = start; column < row.length; column++, at += step) {
    const given = row[column];
    if (typeof given !== "number") return column;
    const cost = sign * given;
    if (cost > -Infinity) into[at] = given > maxCost ? Infinity : cost;
    else if (sign < 0 && cost < 0) into[at] = Infinity;
    else return column;
  }
  return -1;
}

/** The caller's matrix, whose cells are checked as they are copied. Fresh memory is slow, so a kernel takes them direct. */
export class MatrixReader {
  readonly rows: number;
  readonly columns: number;
  readonly sign: number;
  private readonly maxCost: number;
  private readonly list: ArrayLike<unknown>;
  private readonly field: string;
  /** What sets the number of columns. */
  private readonly model: string;

  /**
   * A `sign` of −1 negates the costs. `demands` is the number of columns, where the problem sets one. A cell above
   * `maxCost`, as the caller wrote it, is forbidden.
   */
  constructor(matrix: unknown, field: string, sign: number, demands?: number, maxCost = Infinity) {
    this.list = readList(matrix, field, field, "an array of rows");
    this.field = field;
    this.sign = sign;
    this.maxCost = maxCost;
    this.model = demands === undefined ? `${field}[0]` : "demand";
    this.rows = this.list.length;
    this.columns = demands ?? (this.rows === 0 ? 0 : this.row(0).length);
    if (this.rows * this.columns <= MOST_CELLS) return;
    const message = `${field} has ${this.rows} × ${this.columns} cells, past the limit of ${MOST_CELLS}`;
    throw new MillraceError("LIMIT_EXCEEDED", message, { field });
  }

  /** For an allowed pair, once the cells have been checked. */
  cost(row: number, column: number): number {
    return this.sign * (this.list[row] as ArrayLike<number>)[column];
  }

  readRow(row: number, target: Float64Array, start = 0, step = 1): void {
    const { field, columns, sign, maxCost } = this;
    const cells = this.row(row);
    if (cells.length !== columns) rejectLength(field, `${field}[${row}]`, cells.length, this.model, columns);
    const bad = copyRow(cells, sign, maxCost, target, start, step);
    if (bad < 0) return;
    rejectEntry(field, `${field}[${row}][${bad}]`, A_COST, cells[bad]);
  }

  copyInto(target: Float64Array, rowStep: number, columnStep: number): void {
    for (let row = 0; row < this.rows; row++) this.readRow(row, target, row * rowStep, columnStep);
  }

  private row(row: number): ArrayLike<unknown> {
    return readList(this.list[row], this.field, `${this.field}[${row}]`, "a row of numbers");
  }
}
