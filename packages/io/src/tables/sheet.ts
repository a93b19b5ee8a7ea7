import type { Grid, Visitor } from "../csv/rows.js";

/** What a cell holds. `error` stands where there is no value to trust: `#N/A`, or a formula that was never computed. */
export type Cell = string | number | boolean | Date | { readonly error: string } | null;

/** A sheet of a workbook. `rows[0][0]` is A1, and rows may differ in length. */
export interface Sheet {
  readonly name: string;
  readonly rows: readonly (readonly Cell[])[];
  readonly hidden?: boolean;
}

/** Whether a file starts as an .xlsx workbook does, which is as any zip archive. */
export function isWorkbook(head: Uint8Array): boolean {
  return [0x50, 0x4b, 3, 4].every((byte, i) => head[i] === byte);
}

export function isError(cell: Cell | undefined): cell is { readonly error: string } {
  return typeof cell === "object" && cell !== null && "error" in cell;
}

export function textOfCell(cell: Cell | undefined): string {
  if (cell === null || cell === undefined) return "";
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (typeof cell !== "object") return String(cell).trim();
  if (isError(cell)) return cell.error;
  return Number.isNaN(cell.getTime()) ? "#DATE" : cell.toISOString().replace(/(?:T00:00:00)?\.000Z$/, "");
}

/** The sheet's cells as the rows that a CSV file is split into, with row numbers for lines. */
export function gridOfSheet({ rows }: Sheet): Grid {
  const length = rows.reduce((most, row) => Math.max(most, row.length), 0);
  return {
    delimiter: undefined,
    forEachRow(visit: Visitor): void {
      for (const [index, values] of rows.entries()) {
        if (values.every((value) => textOfCell(value) === "")) continue;
        const cells = Array.from({ length }, (_, i) => textOfCell(values[i]));
        const isNumber = values.map((value) => typeof value === "number");
        if (visit({ cells, isNumber, line: index + 1, share: (index + 1) / rows.length })) return;
      }
    },
  };
}

/** Cuts off the rows of one text each that end a sheet after an empty row, and says in which row they start. */
export function withoutFootnotes(sheet: Sheet): { sheet: Sheet; footnotes?: number } {
  const filled = (index: number): Cell[] => sheet.rows[index].filter((cell) => textOfCell(cell) !== "");
  let [first, footnotes] = [0, 0];
  for (let index = sheet.rows.length - 1; index >= 0; index--) {
    const cells = filled(index);
    if (cells.length === 0) footnotes = first;
    else if (cells.length === 1 && typeof cells[0] === "string") first = index + 1;
    else
      return footnotes === 0 ? { sheet } : { sheet: { ...sheet, rows: sheet.rows.slice(0, footnotes - 1) }, footnotes };
  }
  return { sheet };
}
