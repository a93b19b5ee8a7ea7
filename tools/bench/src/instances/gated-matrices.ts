import { times } from "../measuring.js";
import type { Random } from "./random.js";

export interface GatedMatrix {
  costs: number[][];
  maxCost?: number;
}

/**
 * Distances from tracks to detections, at one track to a unit of area. A tenth of the tracks are missed, the rest are
 * seen about 0.3 from where they were expected, and there are as many false detections as misses.
 */
function tracking(random: Random, side: number, maxCost: number): GatedMatrix {
  const anywhere = (): number[] => times(2, () => Math.sqrt(side) * random.real());
  const near = (point: number[]): number[] => point.map((at) => at + (random.real() - random.real()) / 2);
  const tracks = times(side, anywhere);
  const detections = random.permutation(side).map((track) => (random.real() < 0.1 ? anywhere() : near(tracks[track])));
  return { costs: tracks.map(([x, y]) => detections.map(([u, v]) => Math.hypot(x - u, y - v))), maxCost };
}

const square = (side: number, cost: (row: number, column: number) => number): GatedMatrix => ({
  costs: times(side, (row) => times(side, (column) => cost(row, column))),
});

/** Matrices of real costs, of which many are ruled out by a gate, by `Infinity` or by a huge cost. */
export const gatedMatrices = {
  "tracking, gate 0.7": (random, side) => tracking(random, side, 0.7),
  "tracking, gate 2": (random, side) => tracking(random, side, 2),
  triangular: (random, side) => square(side, (row, column) => (column >= row ? random.real() : Infinity)),
  "mostly 1e9 and 1e32": (random, side) =>
    square(side, (row, column) => {
      if (random.real() < 2 / side) return random.real();
      return row === column || random.real() < 0.5 ? 1e9 : 1e32;
    }),
} satisfies Record<string, (random: Random, side: number) => GatedMatrix>;

export type GatedKind = keyof typeof gatedMatrices;
