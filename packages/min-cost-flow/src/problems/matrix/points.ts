// Costs that are the distances between two sets of points.

import { MillraceError } from "@millrace/core";
import { assertFields, oneOf } from "@millrace/core/internal";
import { readList, rejectEntry, rejectLength } from "./cost-matrix.js";
import type { Costs } from "./costs.js";

/** In the pricing kernel's order. */
export const METRICS: readonly Metric[] = ["sqeuclidean", "euclidean", "manhattan"];

export type Metric = "sqeuclidean" | "euclidean" | "manhattan";

/** A point is an array of coordinates, and all have the same number of them. */
export interface PointCosts {
  /** A point for each row. */
  readonly from: ArrayLike<ArrayLike<number>>;
  /** A point for each column. */
  readonly to: ArrayLike<ArrayLike<number>>;
  /** Default `"sqeuclidean"`, the square of the straight distance. */
  readonly metric?: Metric | undefined;
}

/** For each axis, the coordinate of each point. There is at least one axis. */
export type Points = readonly Float64Array[];

export class Distances implements Costs {
  readonly rows: number;
  readonly columns: number;
  readonly from: Points;
  readonly to: Points;
  readonly metric: Metric;

  constructor(from: Points, to: Points, metric: Metric) {
    this.rows = from[0].length;
    this.columns = to[0].length;
    this.from = from;
    this.to = to;
    this.metric = metric;
  }

  at(row: number, column: number): number {
    const { from, to, metric } = this;
    let sum = 0;
    for (let axis = 0; axis < from.length; axis++) {
      const difference = from[axis][row] - to[axis][column];
      sum += metric === "manhattan" ? Math.abs(difference) : difference * difference;
    }
    return metric === "euclidean" ? Math.sqrt(sum) : sum;
  }

  /** As `at`, but an axis at a time, which is several times faster. */
  fill(row: number, cells: Float64Array, start: number): void {
    const { from, to, metric, columns } = this;
    const sums = cells.subarray(start, start + columns).fill(0);
    for (let axis = 0; axis < from.length; axis++) {
      const [own, others] = [from[axis][row], to[axis]];
      if (metric === "manhattan") for (let i = 0; i < columns; i++) sums[i] += Math.abs(own - others[i]);
      else for (let i = 0; i < columns; i++) sums[i] += (own - others[i]) * (own - others[i]);
    }
    if (metric === "euclidean") for (let i = 0; i < columns; i++) sums[i] = Math.sqrt(sums[i]);
  }

  among(rows: Int32Array, columns: Int32Array): Costs {
    const kept = (points: Points, members: Int32Array): Points =>
      points.map((axis) => new Float64Array(members).map((member) => axis[member]));
    return new Distances(kept(this.from, rows), kept(this.to, columns), this.metric);
  }

  /** Whether every distance is sure to be a whole number. */
  areWhole(): boolean {
    return this.metric !== "euclidean" && [...this.from, ...this.to].every((axis) => axis.every(Number.isInteger));
  }
}

type Side = "from" | "to";

function listOf(given: PointCosts, side: Side, count: number): ArrayLike<unknown> {
  const list = readList(given[side], "cost", `cost.${side}`, "an array of points");
  if (list.length !== count)
    rejectLength("cost", `cost.${side}`, list.length, side === "from" ? "supply" : "demand", count);
  return list;
}

function pointOf(list: ArrayLike<unknown>, side: Side, index: number): ArrayLike<unknown> {
  return readList(list[index], "cost", `cost.${side}[${index}]`, "an array of coordinates");
}

/** The first point of the `model` side sets the dimension. */
function readPoints(list: ArrayLike<unknown>, side: Side, model: Side, dimension: number): Points {
  const axes = Array.from({ length: Math.max(1, dimension) }, () => new Float64Array(list.length));
  for (let index = 0; index < list.length; index++) {
    const point = pointOf(list, side, index);
    if (point.length !== dimension)
      rejectLength("cost", `cost.${side}[${index}]`, point.length, `cost.${model}[0]`, dimension);
    for (let axis = 0; axis < dimension; axis++) {
      const value = point[axis];
      if (!Number.isFinite(value)) rejectEntry("cost", `cost.${side}[${index}][${axis}]`, "a finite number", value);
      axes[axis][index] = value as number;
    }
  }
  return axes;
}

/** A distance that overflowed would pass for a forbidden pair. */
function checkSpan({ from, to, metric }: Distances): void {
  const corner = (extreme: (a: number, b: number) => number): Points =>
    from.map((own, axis) => Float64Array.of([...own, ...to[axis]].reduce((a, b) => extreme(a, b))));
  if (new Distances(corner(Math.min), corner(Math.max), metric).at(0, 0) < Infinity) return;
  const message = `the points lie so far apart that a "${metric}" cost may pass the limit of ${Number.MAX_VALUE}`;
  throw new MillraceError("LIMIT_EXCEEDED", message, { field: "cost" });
}

export function readDistances(cost: object, rows: number, columns: number): Distances {
  assertFields(cost, ["from", "to", "metric"], "cost");
  const given = cost as PointCosts;
  const lists = { from: listOf(given, "from", rows), to: listOf(given, "to", columns) };
  const metric = oneOf(given.metric ?? "sqeuclidean", METRICS, "metric", "INVALID_VALUE");
  const model = rows > 0 ? "from" : "to";
  const dimension = rows + columns > 0 ? pointOf(lists[model], model, 0).length : 0;
  const [from, to] = (["from", "to"] as const).map((side) => readPoints(lists[side], side, model, dimension));
  const distances = new Distances(from, to, metric);
  if (rows > 0 && columns > 0) checkSpan(distances);
  return distances;
}
