import { decimalDifference } from "@millrace/solver-kit/internal";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const UNLIMITED = /^(∞|inf|infinity|unlimited)$/i;
const PLAIN_DECIMAL = /^-?\d+(\.\d+)?$/;

const plain = new Intl.NumberFormat("en", { maximumFractionDigits: 4 });
const small = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });

/** For reading. A decimal string keeps all its whole digits, past 2^53 too. */
export function formatNumber(value: number | string): string {
  const size = Math.abs(Number(value));
  if (size === 0) return "0";
  const isExtreme = size < 1e-6 || (typeof value === "number" && size >= 1e15 && size < Infinity);
  const text = isExtreme ? Number(value).toExponential(2) : (size < 1 ? small : plain).format(value as number);
  return text.replace(/^-/, "−");
}

export function withSign(formatted: string): string {
  return formatted.startsWith("−") ? formatted : `+${formatted}`;
}

/** "1 arc", "1,200 arcs" */
export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** For editing: `parseAmount` reads it back unchanged. */
export function formatAmount(value: number): string {
  return value === Infinity ? "∞" : String(value);
}

/** What was typed into a cell, or `undefined` if it is no number. A cell with an `empty` value may be left empty. */
export function parseAmount(text: string, empty: number | undefined): number | undefined {
  const typed = text.trim().replace(/^−/, "-");
  if (typed === "") return empty;
  if (empty === Infinity && UNLIMITED.test(typed)) return Infinity;
  return DECIMAL.test(typed) && Number.isFinite(Number(typed)) ? Number(typed) : undefined;
}

/** A decimal string with every one of its digits. */
export function formatExact(decimal: string): string {
  if (!PLAIN_DECIMAL.test(decimal)) return formatNumber(decimal);
  const [whole, ...fraction] = decimal.replace("-", "").split(".");
  return (decimal.startsWith("-") ? "−" : "") + [plain.format(BigInt(whole)), ...fraction].join(".");
}

/** Subtracts two decimal strings, exactly unless one has an exponent. */
export function difference(after: string, before: string): string {
  if (!PLAIN_DECIMAL.test(after) || !PLAIN_DECIMAL.test(before)) return String(Number(after) - Number(before));
  return decimalDifference(after, before);
}
