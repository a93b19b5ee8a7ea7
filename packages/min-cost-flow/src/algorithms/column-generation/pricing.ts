// Drives the pricing kernel, which is in kernel/pricing.

import { Kernel, type KernelInstance, Pace, type Task } from "@millrace/solver-kit";
import { script, wide } from "../../generated/pricing.js";
import { type Costs, countTo } from "../../problems/matrix/costs.js";
import { Distances, METRICS, type Points } from "../../problems/matrix/points.js";
import { spatialOrder } from "./spatial-order.js";

interface Exports {
  create(rows: number, columns: number, quota: number, dimension: number, metric: number): void;
  cellsAddress(): number;
  dualAddress(side: number): number;
  barAddress(side: number): number;
  partnerAddress(side: number): number;
  netAddress(side: number): number;
  coordinatesAddress(side: number): number;
  measureRow(row: number): void;
  scanRow(row: number, tightens: boolean): void;
  beginSearch(side: number): void;
  search(side: number, member: number, tightens: boolean): void;
}

type Instance = KernelInstance<Exports>;

export type CostRows = Pick<Costs, "rows" | "columns" | "fill">;

/** Something of the rows, and the same of the columns. */
export type BySide<Value> = readonly Value[];
export const ROWS = 0;
export const COLUMNS = 1;

export interface Shortlists {
  /** The pairs on them. One may come twice. */
  readonly cells: Float64Array;
  /** For each row or column, the largest dual that its partners' duals allow; `Infinity` if its shortlist is empty. */
  readonly ceilings: BySide<Float64Array>;
}

interface Request {
  readonly duals: BySide<Float64Array>;
  /** A partner is listed only if its cost less its dual is at most this. */
  readonly bars: BySide<Float64Array>;
  readonly quota: number;
  /** Whether a row's dual is lowered to its ceiling before the columns choose. */
  readonly tightens: boolean;
}

/** As in kernel/pricing/sides.ts. */
const BLOCK = 8;
/** In more dimensions a tree rules out too little to beat a scan. */
const MOST_TREE_DIMENSIONS = 4;
/** In the steps of a task: a cost, which may be a slow function's, and a search of the tree. */
const STEPS_A_COST = 8;
const STEPS_A_SEARCH = 256;
/** The share of a dual that rounding may have added to it, and to a reduced cost. */
export const DUAL_NOISE: number = 4 * Number.EPSILON;

const kernel: Kernel<Exports> = /* @__PURE__ */ new Kernel(wide, script);

/** How many pairs each row and column may add in a round. It grows where the rounds drag on. */
export function quotaIn(round: number): number {
  return Math.min(4 * 2 ** Math.floor(round / 8), 64);
}

/** Finds each row's and each column's best partners at given duals. */
export class Pricer {
  private readonly costs: CostRows;
  private readonly hasTree: boolean;
  /** The rows and the columns in the kernel's order. */
  private readonly orders: BySide<Int32Array>;

  constructor(costs: CostRows) {
    const points = costs instanceof Distances && costs.from.length <= MOST_TREE_DIMENSIONS && [costs.from, costs.to];
    this.costs = costs;
    this.hasTree = Boolean(points);
    this.orders = points ? points.map((side) => spatialOrder(side, BLOCK)) : [costs.rows, costs.columns].map(countTo);
  }

  /** The `quota` pairs of least reduced cost in each row and column. */
  best(duals: BySide<Float64Array>, quota: number, tightens: boolean): Task<Shortlists> {
    const bars = duals.map((side) => side.map(() => Number.MAX_VALUE));
    return kernel.run((instance) => this.price(instance, { duals, bars, quota, tightens }));
  }

  /** The same among the pairs whose reduced cost is below `-tolerance`, by more than rounding can explain. */
  *violated(given: BySide<Float64Array>, quota: number, tolerance: number): Task<Float64Array> {
    const duals = given.map((side) => side.map((dual) => dual - DUAL_NOISE * Math.abs(dual)));
    const bars = duals.map((side) => side.map((dual) => dual - tolerance - Number.MIN_VALUE));
    return (yield* kernel.run((instance) => this.price(instance, { duals, bars, quota, tightens: false }))).cells;
  }

  private *price(instance: Instance, request: Request): Task<Shortlists> {
    this.load(instance, request);
    yield* this.hasTree ? this.searchTrees(instance, request) : this.scanRows(instance, request);
    return this.collect(instance, request.quota);
  }

  private load(instance: Instance, { duals, bars, quota }: Request): void {
    const { exports } = instance;
    const { costs } = this;
    const [points, metric] =
      costs instanceof Distances ? [[costs.from, costs.to], METRICS.indexOf(costs.metric)] : [[], 0];
    exports.create(costs.rows, costs.columns, quota, points[ROWS]?.length ?? 0, metric);
    this.orders.forEach((order, side) => {
      const dual = instance.float64s(exports.dualAddress(side), order.length);
      const bar = instance.float64s(exports.barAddress(side), order.length);
      for (let member = 0; member < order.length; member++) {
        dual[member] = duals[side][order[member]];
        bar[member] = bars[side][order[member]];
      }
      if (points[side]) loadPoints(instance, side, points[side], order);
    });
  }

  private *scanRows(instance: Instance, { tightens }: Request): Task<void> {
    const { exports } = instance;
    const { costs } = this;
    const cells = instance.float64s(exports.cellsAddress(), costs.columns);
    const pace = new Pace();
    for (let row = 0; row < costs.rows; row++) {
      if (costs instanceof Distances) exports.measureRow(row);
      else costs.fill(row, cells, 0);
      exports.scanRow(row, tightens);
      if (pace.due(STEPS_A_COST * costs.columns)) yield;
    }
  }

  private *searchTrees({ exports }: Instance, { tightens }: Request): Task<void> {
    const pace = new Pace();
    for (const side of [ROWS, COLUMNS]) {
      exports.beginSearch(side);
      for (let member = 0; member < this.orders[side].length; member++) {
        exports.search(side, member, tightens && side === ROWS);
        if (pace.due(STEPS_A_SEARCH)) yield;
      }
    }
  }

  private collect(instance: Instance, quota: number): Shortlists {
    const { rows, columns } = this.costs;
    const cells = new Float64Array((rows + columns) * quota);
    const steps = [columns, 1];
    let count = 0;
    const ceilings = this.orders.map((order, side) => {
      const partner = instance.int32s(instance.exports.partnerAddress(side), order.length * quota);
      const net = instance.float64s(instance.exports.netAddress(side), order.length * quota);
      const ceiling = new Float64Array(order.length);
      for (let member = 0; member < order.length; member++) {
        const first = member * quota;
        ceiling[order[member]] = partner[first] < 0 ? Infinity : net[first];
        for (let place = first; place < first + quota && partner[place] >= 0; place++) {
          cells[count++] = order[member] * steps[side] + this.orders[1 - side][partner[place]] * steps[1 - side];
        }
      }
      return ceiling;
    });
    return { cells: cells.subarray(0, count), ceilings };
  }
}

function loadPoints(instance: Instance, side: number, points: Points, order: Int32Array): void {
  const length = Math.ceil(order.length / BLOCK) * BLOCK * points.length;
  const coordinates = instance.float64s(instance.exports.coordinatesAddress(side), length);
  points.forEach((positions, axis) => {
    for (let member = 0; member < order.length; member++) {
      const lane = member % BLOCK;
      coordinates[(member - lane) * points.length + axis * BLOCK + lane] = positions[order[member]];
    }
  });
}
