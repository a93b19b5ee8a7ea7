// Arithmetic on a plan's numbers that gives what it would on paper: 3 × 1.1 is 3.3.
import { decimalDot, decimalPlaces, decimalSum, Grid, largestSize } from "@millrace/solver-kit";

export type Units = Pick<Grid, "toUnits" | "fromUnits">;

/** In a rounded answer, less than this share of all that moves is noise. */
export const ROUNDING = 1e-12;

const UNSCALED: Units = { toUnits: (value) => value, fromUnits: (units) => units + 0 };
/** Past this, a power of ten is not a double. */
const EXACT_POWER = 1e22;

function gridOf(values: Float64Array): Grid | undefined {
  const places = decimalPlaces(values);
  return places < 0 ? undefined : Grid.decimal(places);
}

/** Units in which the values are whole, so that their sums are exact; or their own, if they are not short decimals. */
export function unitsOf(values: Float64Array): Units {
  const grid = gridOf(values);
  return grid && grid.toUnits(largestSize(values)) < grid.safeUnits ? grid : UNSCALED;
}

export function difference(a: number, b: number): number {
  if (a === b) return 0;
  return b === 0 || a === Infinity ? a : decimalSum(Float64Array.of(a, -b));
}

/** Returns a function that gives `a[i] × b[i]`. */
export function productsOf(a: Float64Array, b: Float64Array): (i: number) => number {
  const [gridA, gridB] = [gridOf(a), gridOf(b)];
  if (gridA === undefined || gridB === undefined) return (i) => a[i] * b[i] + 0;
  const factor = gridA.factor * gridB.factor;
  return (i) => {
    const units = gridA.toUnits(a[i]) * gridB.toUnits(b[i]);
    if (Math.abs(units) < 2 ** 51 && factor <= EXACT_POWER) return units / factor + 0;
    return Number(decimalDot(a.subarray(i, i + 1), b.subarray(i, i + 1)) ?? a[i] * b[i]);
  };
}
