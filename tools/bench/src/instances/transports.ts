import { times } from "../measuring.js";
import type { Random } from "./random.js";

export interface Transport {
  supply: number[];
  demand: number[];
  /** Absent where the costs are not distances. */
  points?: { from: number[][]; to: number[][] };
  matrix: () => Float64Array[];
}

/** Unequal real masses that add up to 1. */
function masses(random: Random, side: number): number[] {
  const weights = times(side, () => random.real());
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

/** Squared distances between random points of the unit cube or, with no `dimension`, random costs. */
export function squareTransport(random: Random, side: number, dimension?: number): Transport {
  const [supply, demand] = times(2, () => masses(random, side));
  const matrixOf = (cost: (row: number, column: number) => number) => (): Float64Array[] =>
    times(side, (row) => new Float64Array(side).map((_, column) => cost(row, column)));
  if (dimension === undefined) return { supply, demand, matrix: matrixOf(() => random.real()) };
  const [from, to] = times(2, () => times(side, () => times(dimension, () => random.real())));
  const squaredDistance = (row: number, column: number): number => {
    const [a, b] = [from[row], to[column]];
    let sum = 0;
    for (let axis = 0; axis < dimension; axis++) sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
    return sum;
  };
  return { supply, demand, points: { from, to }, matrix: matrixOf(squaredDistance) };
}
