// A table on its way out, and how its cells are spelt in a sheet and in CSV.
import { nameFromCell, nameToCell } from "../csv/cells.js";
import { isNumeral, readingsOf } from "../csv/spelling.js";
import { numberToCell } from "../csv/write.js";
import type { DecimalMark } from "../options.js";
import { type Cell, type Sheet, textOfCell } from "./sheet.js";

/** A column that was not read has no role, and is only carried along. */
export type Role = "name" | "number" | undefined;

export interface Dialect {
  /** Absent for a sheet. */
  readonly delimiter: string | undefined;
  readonly decimal: DecimalMark;
}

export interface DraftTable {
  readonly name: string;
  readonly header: string[];
  readonly roles: Role[];
  readonly rows: Cell[][];
  /** The rows that are headers themselves, and so hold names in every column. */
  readonly headings: Set<number>;
  /** How the cells that are still the user's text are spelt. */
  readonly dialect: Dialect;
}

/** Not "007" or a long account number, which a spreadsheet would change. */
const PLAIN_NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:[.,]\d+)?$/;

export function emptyTable(name: string): DraftTable {
  return {
    name,
    header: [],
    roles: [],
    rows: [],
    headings: new Set(),
    dialect: { delimiter: undefined, decimal: "." },
  };
}

/** Adds an empty column, capitalised as the others are and under a header that is free. Returns its position. */
export function addColumn({ header, roles }: DraftTable, title: string, role: Role = "number"): number {
  const isCapitalised = header.some((name) => /^\p{Lu}/u.test(name));
  const taken = new Set(header.map((name) => name.toLowerCase()));
  let name = taken.has(title) ? `planned ${title}` : title;
  for (let copy = 2; taken.has(name); copy++) name = `planned ${title} ${copy}`;
  roles[header.length] = role;
  return header.push(isCapitalised ? name[0].toUpperCase() + name.slice(1) : name) - 1;
}

function typed(cell: Cell, role: Role, { delimiter, decimal }: Dialect): Cell {
  if (typeof cell !== "string") return cell;
  const isFromText = delimiter !== undefined;
  const isPlain = role === undefined && isFromText && PLAIN_NUMBER.test(cell);
  const reading = role === "number" || isPlain ? readingsOf(cell.trim())[decimal] : undefined;
  if (reading !== undefined) return Number(reading);
  return isFromText ? nameFromCell(cell) : cell;
}

/** Maps each cell of a row, which is padded to the header's width. */
function mapRow<Result>(table: DraftTable, index: number, map: (cell: Cell, role: Role) => Result): Result[] {
  const { header, rows, roles, headings } = table;
  const length = Math.max(header.length, rows[index].length);
  return Array.from({ length }, (_, i) => map(rows[index][i] ?? null, headings.has(index) ? "name" : roles[i]));
}

/** The rows with their numbers as numbers. */
export function typedRows(table: DraftTable): Cell[][] {
  return table.rows.map((_, index) => mapRow(table, index, (cell, role) => typed(cell, role, table.dialect)));
}

export function toSheet(table: DraftTable): Sheet {
  return { name: table.name, rows: [table.header.map(nameFromCell), ...typedRows(table)] };
}

/** In the dialect that it came in, the user's numbers keep their spelling. */
export function* csvLines(table: DraftTable, delimiter: string, decimal: DecimalMark): Generator<string> {
  const { header, rows, dialect } = table;
  const isAsItCame = dialect.delimiter !== undefined && dialect.decimal === decimal;
  // The writer of numbers goes by the delimiter that is usual with a decimal mark.
  const spelling = decimal === "," ? ";" : delimiter === "," ? "," : "\t";
  const spell = (given: Cell, role: Role): string => {
    const cell = isAsItCame ? given : typed(given, role, dialect);
    if (typeof cell === "number" && role === "name") return nameToCell(String(cell), delimiter);
    const text = typeof cell === "number" ? numberToCell(cell, spelling) : textOfCell(cell);
    const isAmount = role !== "name" && (text === "-" || isNumeral(text));
    if (!isAmount) return nameToCell(nameFromCell(text), delimiter);
    return text.includes(delimiter) ? `"${text}"` : text;
  };
  yield header.map((name) => spell(name, "name")).join(delimiter);
  for (const index of rows.keys()) yield mapRow(table, index, spell).join(delimiter);
}
