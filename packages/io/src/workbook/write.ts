import { MillraceError } from "@millrace/core";
import { describeValue } from "@millrace/core/internal";
import type { CellValue, WriteSheet } from "hucre";
import { type Cell, isError, type Sheet, textOfCell } from "../tables/sheet.js";

// What Excel opens.
const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;
const LONGEST_TEXT = 32_767;
const LONGEST_SHEET_NAME = 31;

const NARROWEST = 9;
const WIDEST = 50;
const ROWS_TO_MEASURE = 1000;

function refuse(sheet: string, fault: string): never {
  throw new MillraceError("UNREPRESENTABLE", `the sheet ${describeValue(sheet)} has ${fault}; write CSV instead`);
}

function storable(cell: Cell, sheet: string): CellValue {
  if (isError(cell)) return cell.error;
  if (typeof cell === "number" && !Number.isFinite(cell)) return String(cell);
  if (typeof cell !== "string") return cell;
  if (cell.length > LONGEST_TEXT) refuse(sheet, `a text past ${LONGEST_TEXT} characters`);
  // The format spells a character as _x0041_, so text that looks like that has its own underscore spelt so.
  return cell === "" ? null : cell.replace(/_(?=x[\da-fA-F]{4}_)/g, "_x005F_");
}

function columnWidths(rows: Sheet["rows"]): number[] {
  const widths: number[] = [];
  // A row of one cell is a title, which runs on over its neighbours.
  for (const row of rows.slice(0, ROWS_TO_MEASURE).filter(({ length }) => length > 1)) {
    for (const [i, cell] of row.entries()) widths[i] = Math.max(widths[i] ?? NARROWEST, textOfCell(cell).length + 2);
  }
  return widths.map((width) => Math.min(width, WIDEST));
}

/** A name that Excel allows, and that is not `taken` yet. */
function claimName(wanted: string, taken: Set<string>): string {
  const stem = wanted.replace(/[\\/?*[\]:\p{Cc}]/gu, " ").replace(/^[\s']+/, "") || "Sheet";
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` ${copy}`;
    // It may not end in an apostrophe, nor in half of a character that was cut.
    const name = stem.slice(0, LONGEST_SHEET_NAME - suffix.length).replace(/[\s'\p{Cs}]+$/u, "") + suffix;
    if (taken.has(name.toLowerCase())) continue;
    taken.add(name.toLowerCase());
    return name;
  }
}

function storedSheet({ name, rows, hidden = false }: Sheet, takenNames: Set<string>): WriteSheet {
  if (rows.length > MOST_ROWS) refuse(name, `more than the ${MOST_ROWS} rows that a sheet can hold`);
  if (rows.some(({ length }) => length > MOST_COLUMNS)) refuse(name, `more than ${MOST_COLUMNS} columns`);
  return {
    name: claimName(name, takenNames),
    rows: rows.map((row) => row.map((cell) => storable(cell, name))),
    columns: columnWidths(rows).map((width) => ({ width })),
    hidden,
  };
}

function checkSheets(sheets: readonly Sheet[]): void {
  if (!Array.isArray(sheets) || sheets.length === 0) {
    const message = `the sheets must be a list of one or more, but are ${describeValue(sheets)}`;
    throw new MillraceError("INVALID_VALUE", message);
  }
  for (const [i, sheet] of sheets.entries()) {
    if (typeof sheet?.name === "string" && Array.isArray(sheet.rows) && sheet.rows.every(Array.isArray)) continue;
    throw new MillraceError("INVALID_VALUE", `sheets[${i}] must have a name, and rows that are lists of cells`);
  }
}

/** Writes an .xlsx workbook of values. Text stays text, whatever it starts with, so the workbook has no formulas. */
export async function writeWorkbook(sheets: readonly Sheet[]): Promise<Uint8Array> {
  checkSheets(sheets);
  // Excel keeps this name for itself.
  const takenNames = new Set(["history"]);
  const stored = sheets.map((sheet) => storedSheet(sheet, takenNames));
  const { writeXlsx } = await import("hucre/xlsx");
  return writeXlsx({ sheets: stored });
}
