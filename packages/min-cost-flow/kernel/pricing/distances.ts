// Costs that are distances. The terms are added axis by axis, as in src/problems/matrix/points.ts, so the two agree to
// the last digit.

import { Doubles, greater, LANES, minus, plus, read, splat, times, write } from "millrace-doubles";
import { Vec } from "millrace-kernel";
import { BLOCK, cells, Side } from "./sides";

export enum Metric {
  SquaredEuclidean,
  Euclidean,
  Manhattan,
}

export let metric: Metric = Metric.SquaredEuclidean;
export let dimension: i32 = 0;
/** The point of the member that is being priced. */
export let origin: Vec<f64> = Vec.unset<f64>();

export function createDistances(axes: i32, chosen: Metric): void {
  dimension = axes;
  metric = chosen;
  origin = Vec.create<f64>(axes);
}

export function coordinate(side: Side, member: i32, axis: i32): f64 {
  return side.coordinates[(member & -BLOCK) * dimension + axis * BLOCK + (member & (BLOCK - 1))];
}

export function measureFrom(side: Side, member: i32): void {
  for (let axis = 0; axis < dimension; axis++) origin[axis] = coordinate(side, member, axis);
}

function term(from: Doubles, to: Doubles, squared: bool): Doubles {
  const difference = minus(from, to);
  return squared ? times(difference, difference) : greater(difference, minus(to, from));
}

/** Four sums at a time keep the processor's adders busy. */
function addTerms(points: Vec<f64>, start: i32, end: i32, squared: bool): void {
  const axes = dimension;
  const from = origin;
  const sums = cells;
  for (let partner = start; partner < end; partner += 4 * LANES) {
    let first = splat(0);
    let second = first;
    let third = first;
    let fourth = first;
    let at = (partner & -BLOCK) * axes + (partner & (BLOCK - 1));
    for (let axis = 0; axis < axes; axis++, at += BLOCK) {
      const own = splat(from[axis]);
      first = plus(first, inline.always(term(own, read(points, at), squared)));
      second = plus(second, inline.always(term(own, read(points, at + LANES), squared)));
      third = plus(third, inline.always(term(own, read(points, at + 2 * LANES), squared)));
      fourth = plus(fourth, inline.always(term(own, read(points, at + 3 * LANES), squared)));
    }
    write(sums, partner, first);
    write(sums, partner + LANES, second);
    write(sums, partner + 2 * LANES, third);
    write(sums, partner + 3 * LANES, fourth);
  }
}

/** Sets `cells` to the distances from `origin` to the points in a stretch of blocks. */
export function measure(other: Side, firstBlock: i32, endBlock: i32): void {
  const points = other.coordinates;
  const start = firstBlock * BLOCK;
  const end = endBlock * BLOCK;
  if (metric === Metric.Manhattan) inline.always(addTerms(points, start, end, false));
  else inline.always(addTerms(points, start, end, true));
  if (metric === Metric.Euclidean)
    for (let partner = start; partner < end; partner++) cells[partner] = sqrt(cells[partner]);
}
