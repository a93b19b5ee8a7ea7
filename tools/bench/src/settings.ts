import { type Family, type Recipe, SMALLEST_SIZE } from "./instances/families.js";

export interface Settings {
  seed: number;
  runs: number;
  /** Added to log2 of every instance's number of nodes. */
  grow: number;
  shuffle: boolean;
  /** Seconds after which a peer is stopped. */
  cap: number;
  /** The families to keep in the sections that compare several. */
  family?: Family[];
}

export const DEFAULTS: Settings = { seed: 1, runs: 3, grow: 0, shuffle: false, cap: 30 };

export function recipeFor(family: Family, size: number, { seed, grow, shuffle }: Settings): Recipe {
  return { family, size: Math.max(SMALLEST_SIZE, size + grow), seed, shuffle };
}

/** A side of a matrix, whose number of cells grows as an instance's nodes do. */
export const sideFor = (side: number, { grow }: Settings): number => Math.ceil(side * 2 ** (grow / 2));

export function isWanted(family: Family, settings: Settings): boolean {
  return settings.family?.includes(family) ?? true;
}

export const nameOf = ({ family, size }: Recipe): string => `${family} ${size}`;
