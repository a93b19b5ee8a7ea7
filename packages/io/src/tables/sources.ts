// A list of arcs or nodes, kept as the user wrote it.
import { describeValue } from "@millrace/core/internal";
import type { Row } from "../csv/rows.js";
import { isNumeral } from "../csv/spelling.js";
import type { Table } from "../csv/table.js";
import { failAt } from "../faults.js";
import type { Settings } from "../options.js";
import type { Page } from "./pages.js";
import { type Cell, isError } from "./sheet.js";
import type { TableSource } from "./types.js";

/** Heap for a cell that is kept, and for a record with its share of a plan. */
export const KEPT_COST = { cell: 48, record: 1000 } as const;

const UNUSED_COLUMNS = /^the columns? .* (?:was|were) not used/s;

/** A sheet's cells keep their types. */
export function cellsOf({ sheet }: Page, { cells, line }: Row): readonly Cell[] {
  return sheet === undefined ? cells : sheet.rows[line - 1];
}

export function sourceOf(page: Page, table: Table, rows: TableSource["rows"], records: readonly number[]): TableSource {
  const { node, ...others } = table.columns;
  const positions: Record<string, number> = node === undefined ? others : { id: node, ...others };
  const header = table.header.names;
  const columns = Object.fromEntries(Object.entries(positions).map(([field, at]) => [field, header[at]]));
  const readings = Object.entries(positions).map(([field, at]) => {
    const column = table.hasHeader && header[at] ? describeValue(header[at]) : `column ${at + 1}`;
    return `${column} as ${{ id: "node", shortageCost: "shortage cost" }[field] ?? field}`;
  });
  return {
    ...{ holds: node === undefined ? "arcs" : "nodes", file: page.file, sheet: page.sheet?.name, place: page.place },
    ...{ description: `Read ${readings.join(", ")}.`, columns, positions, rows, records },
    header: table.hasHeader
      ? header
      : header.map((name, at) => Object.keys(positions).find((field) => positions[field] === at) ?? name),
    delimiter: table.delimiter,
    decimal: table.decimalMark,
  };
}

/** Columns of text are the user's own and go into the plan, but one of numbers may be a field under an unknown header. */
export function warningOnlyOfNumbers<Result extends { readonly source: TableSource }>(
  outer: Settings,
  read: (settings: Settings) => Result,
): Result {
  const held: Parameters<Settings["warn"]>[] = [];
  const result = read({
    ...outer,
    warn: (...warning) => (UNUSED_COLUMNS.test(warning[0]) ? held.push(warning) : outer.warn(...warning)),
  });
  const { rows, positions, header } = result.source;
  const unused = [...header.keys()].filter((at) => header[at] && !Object.values(positions).includes(at));
  const isNumber = (cell: Cell): boolean => typeof cell === "number" || (typeof cell === "string" && isNumeral(cell));
  const hasNumbers = rows.some((row) => unused.some((at) => isNumber(row[at])));
  if (hasNumbers) for (const warning of held) outer.warn(...warning);
  return result;
}

/** A failed look-up would otherwise become a node called "#N/A". */
export function refuseErrorNames({ sheet }: Page, isName: (text: string) => boolean): void {
  for (const [index, row] of sheet?.rows.entries() ?? []) {
    const fault = row.filter(isError).find(({ error }) => isName(error));
    if (fault !== undefined) failAt(index + 1, "INVALID_VALUE", `a name is needed, but the cell holds ${fault.error}`);
  }
}
