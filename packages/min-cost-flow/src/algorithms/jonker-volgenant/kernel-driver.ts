// Drives the Jonker-Volgenant kernel. The algorithm itself is in kernel/jonker-volgenant.

import { Grid, Kernel, type KernelInstance, type Task } from "@millrace/solver-kit";
import { failCheck } from "@millrace/solver-kit/internal";
import { script, wide } from "../../generated/jonker-volgenant.js";
import type { PairCosts } from "../../problems/matrix/assignment.js";
import { Pattern } from "../matching/pattern.js";

interface Exports {
  /** Returns the distance between two rows, in cells. */
  create(rows: number, columns: number): number;
  /** Forgets all but the costs. */
  reset(): void;
  costAddress(): number;
  sizesAddress(): number;
  priceAddress(): number;
  matchAddress(): number;
  noteExponents(row: number): void;
  /** Returns how many there are. */
  listSizes(): number;
  scaleRow(row: number, factor: number, roundDown: boolean, cap: number): void;
  /** Returns whether every cost is within `ordinary`. */
  begin(ordinary: number, hasPrices: boolean): boolean;
  offer(row: number, column: number): void;
  allowAuction(): void;
  run(budget: number): number;
  leastNetCost(row: number): number;
}

export interface Matching {
  /** The column of each row. */
  readonly match: Int32Array;
  /** The rows' and then the columns'. */
  readonly duals: Float64Array;
}

export interface Start {
  /** In units. */
  readonly prices: Float64Array;
  /** Allowed pairs, which are kept where the prices bear them out. */
  readonly rowOfColumn?: Int32Array;
}

/** For a slow solve. The kernel holds an auction only if it needs one. */
export type Remedy = Start | "auction" | "give up" | undefined;

/** How one solve in the kernel goes. */
export interface Attempt {
  /** Turns the cells into units. */
  readonly grid: Grid;
  /** In units. It bounds the size of each cost that is no stand-in. */
  readonly ordinary: number;
  readonly start?: Start | undefined;
  /** Asked once, if the solve is slow and some pair is forbidden or has a stand-in. */
  readonly whenSlow?: () => Task<Remedy>;
}

export const JONKER_VOLGENANT = "jonker-volgenant";

/** Larger costs count as this many units. The kernel has room for duals four times as large. */
export const CAP: number = 2 ** 47;

/** For cells that are units already. */
export const IN_UNITS: Grid = /* @__PURE__ */ Grid.decimal(0);

const [RUNNING, OPTIMAL] = [0, 1];
const CELLS_PER_SLICE: number = 2 ** 21;
/** A solve is slow after this many passes over the matrix. */
const SLOW_PASSES = 16;

const kernel: Kernel<Exports> = /* @__PURE__ */ new Kernel(wide, script);

/** A column that stays free must have a price of 0, or the start was of no use. */
function takesAllPriced(match: Int32Array, { prices }: Start): boolean {
  return match.filter((column) => prices[column] !== 0).length === prices.filter((price) => price !== 0).length;
}

/** A matrix in the kernel, whose rows are the shorter side. */
export class DenseMatrix {
  readonly rows: number;
  readonly columns: number;
  /** Whether its rows are the caller's columns. */
  readonly turned: boolean;
  /** The distance between two rows in `cells`. */
  readonly width: number;
  /** The costs, with forbidden cells as padding. `solve` turns them into units. */
  readonly cells: Float64Array;
  private readonly instance: KernelInstance<Exports>;
  private readonly given: PairCosts;

  private constructor(instance: KernelInstance<Exports>, given: PairCosts) {
    this.instance = instance;
    this.given = given;
    this.turned = given.rows > given.columns;
    this.rows = Math.min(given.rows, given.columns);
    this.columns = Math.max(given.rows, given.columns);
    this.width = instance.exports.create(this.rows, this.columns);
    this.cells = instance.float64s(instance.exports.costAddress(), this.rows * this.width);
  }

  static use<Result>(given: PairCosts, work: (matrix: DenseMatrix) => Task<Result>): Task<Result> {
    return kernel.run((instance) => work(new DenseMatrix(instance, given)));
  }

  /** Fills `cells` with the caller's costs. */
  load(): Float64Array {
    const { cells, width } = this;
    if (this.turned) this.given.copyInto(cells, 1, width);
    else this.given.copyInto(cells, width, 1);
    return cells;
  }

  /** The sizes of the costs just loaded, each rounded down to a power of two and listed once, in ascending order. */
  sizes(): Float64Array {
    const { exports } = this.instance;
    for (let row = 0; row < this.rows; row++) exports.noteExponents(row);
    return this.instance.float64s(exports.sizesAddress(), exports.listSizes()).slice();
  }

  /** `cells` may be a copy. */
  patternBelow(limit: number, cells: Float64Array = this.cells): Task<Pattern> {
    return Pattern.below(limit, this.rows, this.columns, (row) => cells.subarray(row * this.width));
  }

  /** Of an allowed pair, in the caller's numbers. */
  cost(row: number, column: number): number {
    return this.turned ? this.given.cost(column, row) : this.given.cost(row, column);
  }

  /** Matches every row at the costs in `cells`, with duals in units, or gives up. */
  *solve({ grid, ordinary, start, whenSlow }: Attempt): Task<Matching | undefined> {
    const { instance, rows, columns } = this;
    const { exports } = instance;
    exports.reset();
    for (let row = 0; row < rows; row++) {
      exports.scaleRow(row, grid.factor, !grid.exact, CAP);
      if (row % Math.ceil(CELLS_PER_SLICE / columns) === 0) yield;
    }
    const price = instance.float64s(exports.priceAddress(), columns);
    if (start !== undefined) price.set(start.prices);
    const isOrdinary = exports.begin(ordinary, start !== undefined);
    for (const [column, row] of start?.rowOfColumn?.entries() ?? []) if (row >= 0) exports.offer(row, column);
    const slow = isOrdinary ? Infinity : Math.ceil((SLOW_PASSES * rows * columns) / CELLS_PER_SLICE);
    yield { phase: "solving" };
    let status = exports.run(CELLS_PER_SLICE);
    for (let slices = 1; status === RUNNING; slices++) {
      const remedy = slices === slow && whenSlow ? yield* whenSlow() : undefined;
      if (remedy === "give up") return undefined;
      if (remedy === "auction") exports.allowAuction();
      else if (remedy !== undefined) return yield* this.solve({ grid: IN_UNITS, ordinary, start: remedy });
      yield;
      status = exports.run(CELLS_PER_SLICE);
    }
    if (status !== OPTIMAL) return undefined;
    const match = instance.int32s(exports.matchAddress(), rows).slice();
    if (start !== undefined && !takesAllPriced(match, start)) return yield* this.solve({ grid: IN_UNITS, ordinary });
    const duals = new Float64Array(rows + columns);
    for (let row = 0; row < rows; row++) duals[row] = this.cells[row * this.width + match[row]] - price[match[row]];
    duals.set(price, rows);
    yield* this.check(match, duals);
    return { match, duals };
  }

  /** Each row must hold a column of its own at its least net cost. Spare columns must have the highest price, 0. */
  private *check(match: Int32Array, duals: Float64Array): Task<void> {
    const { rows, columns } = this;
    const isTaken = new Uint8Array(columns);
    for (let row = 0; row < rows; row++) {
      const net = duals[row];
      if (isTaken[match[row]]++ !== 0 || net === Infinity || net !== this.instance.exports.leastNetCost(row)) {
        failCheck(JONKER_VOLGENANT, `does not give row ${row} its best column`);
      }
      if (row % Math.ceil(CELLS_PER_SLICE / columns) === 0) yield;
    }
    if (rows < columns && isTaken.some((taken, column) => (taken ? duals[rows + column] > 0 : duals[rows + column]))) {
      failCheck(JONKER_VOLGENANT, "leaves a better column unused");
    }
  }
}
