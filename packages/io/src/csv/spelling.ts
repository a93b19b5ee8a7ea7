// Numbers as spreadsheets show them: decimal commas, thousands separators, currency signs, brackets for a minus.
import type { DecimalMark } from "../options.js";

const CURRENCY = "(?:(?:R|US|AU?|CA?|NZ|HK)\\$|\\p{Sc}|CHF|EUR|GBP|USD|kr\\.?|zł|Kč)";
const WITH_CURRENCY = new RegExp(`^([+(-]?)${CURRENCY}\\s*|\\s*${CURRENCY}(?=[)-]?$)`, "u");
const WITH_POINT = /^[+-]?(?:\d*|[1-9]\d{0,2}(?:(?:,\d\d)*(?:,\d{3})+|(?:[ ']\d{3})+))(?:\.\d*)?(?:e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?(?:\d*|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:[ ']\d{3})+))(?:,\d*)?(?:e[+-]?\d+)?$/i;
const LONGEST_NUMBER = 400;

/** A cell under each decimal mark, in the form that `parseNumber` takes; absent where the mark does not fit. */
export type Readings = Partial<Record<DecimalMark, string>>;

function withPlainSigns(cell: string): string {
  const signed = cell
    .replace(/[＋-９]/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .replace(/[−–]/g, "-")
    .replace(/[\u00a0\u2009\u202f]/g, " ")
    .replace(/’/g, "'");
  const bare = signed.replace(WITH_CURRENCY, "$1");
  // The accounting format shows 0 as "$ -".
  if (bare === "-" && bare !== signed) return "0";
  return bare.replace(/^\(([^+-]*)\)$|^([^+-]+)-$/, "-$1$2");
}

export function readingsOf(cell: string): Readings {
  const readings: Readings = {};
  if (cell.length > LONGEST_NUMBER) return readings;
  const text = withPlainSigns(cell);
  if (!/\d/.test(text)) return readings;
  if (WITH_POINT.test(text)) readings["."] = text.replace(/[, ']/g, "");
  if (WITH_COMMA.test(text)) readings[","] = text.replace(/[. ']/g, "").replace(",", ".");
  return readings;
}

/** Whether the cell is a number under either decimal mark. */
export function isNumeral(cell: string): boolean {
  return Object.keys(readingsOf(cell)).length > 0;
}

/** The decimal mark that a cell proves, by making sense under no other. */
export function provenMark(readings: Readings): DecimalMark | undefined {
  if ((readings["."] === undefined) === (readings[","] === undefined)) return undefined;
  return readings["."] === undefined ? "," : ".";
}
