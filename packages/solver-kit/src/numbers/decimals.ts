// Arithmetic on the caller's own numbers that gives what it would on paper: 0.1 + 0.2 − 0.3 is 0.

import { decimalPlaces, formatDecimal, Grid } from "./grid.js";
import { CompensatedSum, exactDot } from "./sums.js";

/** The nearest double to the sum: to that of the decimals as written, if they are all short. */
export function decimalSum(terms: Float64Array): number {
  const places = decimalPlaces(terms);
  if (places < 0) {
    const sum = new CompensatedSum();
    for (const term of terms) sum.add(term);
    return sum.value + 0;
  }
  const grid = Grid.decimal(places);
  let units = 0;
  for (let i = 0; i < terms.length; i++) {
    const term = grid.toUnits(terms[i]);
    if (Math.abs(units) + Math.abs(term) >= grid.safeUnits) {
      return grid.fromBigUnits(terms.reduce((sum, value) => sum + grid.toBigUnits(value), 0n));
    }
    units += term;
  }
  return grid.fromUnits(units);
}

/** Σ a·b with every digit, or undefined if a term that counts is not a short decimal. */
export function decimalDot(a: Float64Array, b: Float64Array): string | undefined {
  const counted = a.map((value, i) => (b[i] === 0 ? 0 : value));
  const places = [decimalPlaces(counted), decimalPlaces(b)];
  if (places.includes(-1)) return undefined;
  const [gridA, gridB] = places.map(Grid.decimal);
  const [unitsA, unitsB] = [counted.map((value) => gridA.toUnits(value)), b.map((value) => gridB.toUnits(value))];
  let large = 0n;
  for (let i = 0; i < a.length; i++) {
    if (Math.abs(unitsA[i]) < gridA.safeUnits && Math.abs(unitsB[i]) < gridB.safeUnits) continue;
    large += gridA.toBigUnits(a[i]) * gridB.toBigUnits(b[i]);
    unitsA[i] = unitsB[i] = 0;
  }
  return formatDecimal(large + BigInt(exactDot(unitsA, unitsB, a.length)), places[0] + places[1]);
}

export function oppositeDecimal(digits: string): string {
  if (digits.startsWith("-")) return digits.slice(1);
  return /[1-9]/.test(digits) ? `-${digits}` : digits;
}

/** `a` − `b` for decimal strings with no exponent, such as two exact totals, with every digit. */
export function decimalDifference(a: string, b: string): string {
  const parts = [a, b].map((decimal) => `${decimal}.`.split("."));
  const places = Math.max(...parts.map(([, fraction]) => fraction.length));
  const [unitsA, unitsB] = parts.map(([whole, fraction]) => BigInt(whole + fraction.padEnd(places, "0")));
  return formatDecimal(unitsA - unitsB, places);
}
