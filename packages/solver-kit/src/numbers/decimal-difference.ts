import { formatDecimal } from "./grid.js";

/** `a` − `b` for decimal strings with no exponent, such as two exact totals, with every digit. */
export function decimalDifference(a: string, b: string): string {
  const parts = [a, b].map((decimal) => `${decimal}.`.split("."));
  const places = Math.max(...parts.map(([, fraction]) => fraction.length));
  const [unitsA, unitsB] = parts.map(([whole, fraction]) => BigInt(whole + fraction.padEnd(places, "0")));
  return formatDecimal(unitsA - unitsB, places);
}
