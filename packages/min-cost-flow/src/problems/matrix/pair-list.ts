// Some of a problem's pairs. A pair's cell is the number `row · columns + column`.

import { decimalPlaces, Pace, type Task } from "@millrace/solver-kit";
import type { FlatMatrix } from "./cost-matrix.js";
import type { Costs } from "./costs.js";
import { Distances } from "./points.js";

/** Pairs as arcs, by row and then by column. Node `i` is row `i`, and the columns follow. */
export interface PairList {
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly cost: Float64Array;
}

function firstPairs(count: number, pairs: PairList): PairList {
  const { tail, head, cost } = pairs;
  if (count === cost.length) return pairs;
  return { tail: tail.subarray(0, count), head: head.subarray(0, count), cost: cost.subarray(0, count) };
}

/** Takes over the matrix's costs. */
export function allowedPairs({ rows, columns, cost }: FlatMatrix): PairList {
  const [tail, head] = [new Int32Array(cost.length), new Int32Array(cost.length)];
  let count = 0;
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let node = rows; node < rows + columns; node++, cell++) {
      if (cost[cell] === Infinity) continue;
      tail[count] = row;
      head[count] = node;
      cost[count++] = cost[cell];
    }
  }
  return firstPairs(count, { tail, head, cost });
}

export function flatten(costs: Costs): FlatMatrix {
  const { rows, columns } = costs;
  const cost = new Float64Array(rows * columns);
  for (let row = 0; row < rows; row++) costs.fill(row, cost, row * columns);
  return { rows, columns, cost };
}

/** In the order of the cells. Forbidden ones are listed too, unless `allowedOnly`. */
export function pairsAt(costs: Costs, cells: Float64Array, allowedOnly: boolean): PairList {
  const { length } = cells;
  const [tail, head, cost] = [new Int32Array(length), new Int32Array(length), new Float64Array(length)];
  let count = 0;
  for (let i = 0; i < length; i++) {
    const row = Math.floor(cells[i] / costs.columns);
    const column = cells[i] - row * costs.columns;
    tail[count] = row;
    head[count] = costs.rows + column;
    cost[count] = costs.at(row, column);
    if (cost[count] < Infinity || !allowedOnly) count++;
  }
  return firstPairs(count, { tail, head, cost });
}

/** Of a pair in the list, or −1. */
export function positionIn(pairs: PairList, tail: number, head: number): number {
  for (let low = 0, high = pairs.cost.length; low < high; ) {
    const middle = (low + high) >>> 1;
    const order = pairs.tail[middle] - tail || pairs.head[middle] - head;
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle;
  }
  return -1;
}

/**
 * The cell whose cost has the most decimal places or is no short decimal, if it has more than the `listed` costs. With
 * it, a list is rounded or solved exactly as all the pairs would be.
 */
export function* finerCell(costs: Costs, listed: Float64Array): Task<number[]> {
  if (costs instanceof Distances && costs.areWhole()) return [];
  const cells = new Float64Array(costs.columns);
  const pace = new Pace();
  let finest: number[] = [];
  for (let row = 0, most = decimalPlaces(listed); row < costs.rows && most >= 0; row++) {
    costs.fill(row, cells, 0);
    const places = decimalPlaces(cells, most);
    const hasPlaces = (cost: number): boolean => decimalPlaces(Float64Array.of(cost)) === places;
    if (places !== most) finest = [row * costs.columns + cells.findIndex(hasPlaces)];
    most = places;
    if (pace.due(costs.columns)) yield;
  }
  return finest;
}

/** A growing set of cells. */
export class CellSet {
  /** In order. */
  cells: Float64Array = new Float64Array(0);

  /** Returns those that are new, in order. */
  add(offered: ArrayLike<number>): Float64Array {
    const [known, sorted] = [this.cells, new Float64Array(offered).sort()];
    const merged = new Float64Array(known.length + sorted.length);
    let [taken, added] = [0, 0];
    for (let i = 0, previous = -1; i < sorted.length; i++) {
      const cell = sorted[i];
      for (; taken < known.length && known[taken] < cell; taken++) merged[taken + added] = known[taken];
      if (cell !== previous && (taken === known.length || known[taken] !== cell)) {
        merged[taken + added] = cell;
        sorted[added++] = cell;
      }
      previous = cell;
    }
    merged.set(known.subarray(taken), taken + added);
    this.cells = merged.subarray(0, known.length + added);
    return sorted.subarray(0, added);
  }
}
