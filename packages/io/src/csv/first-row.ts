// What a table's first row is: data, a header, or a header that has no cell for the row names.
import type { Warn } from "../faults.js";
import { ARC_ENDS, type ColumnField, candidatesFor, isColumnNumber, NUMBER_FIELDS } from "../model/columns.js";
import { parseNumber } from "../numbers.js";
import { type Settings, terminalNames } from "../options.js";
import type { Grid, Row } from "./rows.js";
import { isNumeral } from "./spelling.js";

function isValue(cell = ""): boolean {
  return cell === "NA" || parseNumber(cell) === Infinity || isNumeral(cell);
}

/** Whether a node of the first row is met again. A repeated header does not count. */
function recurs(top: Row, grid: Grid, ends: readonly number[]): boolean {
  const names = ends.map((position) => top.cells[position]);
  let isFound = false;
  grid.forEachRow(({ cells, line, isComment }) => {
    const count = ends.filter((position) => names.includes(cells[position])).length;
    isFound = line > top.line && !isComment && count === 1;
    return isFound;
  });
  return isFound;
}

/** Only where the columns go by number: because the caller counts them, or because no cell of the row names one. */
export function isData(
  top: Row,
  grid: Grid,
  below: readonly Row[],
  fields: readonly ColumnField[],
  settings: Settings,
): boolean {
  const { cells, line } = top;
  const { columns } = settings;
  const given = fields.filter((field) => columns[field] !== undefined);
  if (!given.every((field) => isColumnNumber(columns[field]))) return false;
  const isOfArcs = fields.includes("from");
  const named = fields.filter((field) => candidatesFor(field, cells, { ...settings, columns: {} }).length > 0);
  const hasUsualEnds = ARC_ENDS.every((end) => named.includes(end));
  const isCounted = given.length > 1 && (!hasUsualEnds || ARC_ENDS.some((end) => given.includes(end)));
  if (!isCounted && (!isOfArcs || cells.length < 2 || hasUsualEnds || named.some((field) => !ARC_ENDS.includes(field))))
    return false;

  const values = given
    .filter((field) => NUMBER_FIELDS.includes(field))
    .map((field) => cells[Number(columns[field]) - 1]);
  if (values.some(Boolean)) return values.some(isValue);
  if (cells.some(isValue)) return true;
  if (!isOfArcs) return false;
  const ends = ARC_ENDS.map((end, position) => Number(columns[end] ?? position + 1) - 1);
  if (recurs(top, grid, ends)) return true;
  const headsNumbers = (cell: string, position: number): boolean => cell !== "" && isValue(below[0]?.cells[position]);
  if (hasUsualEnds || cells.some(headsNumbers)) return false;
  const terminals = [...terminalNames(settings, "source"), ...terminalNames(settings, "sink")];
  if (below.length === 0 || ends.some((position) => terminals.includes(cells[position]))) return true;
  if (isCounted)
    settings.warn(
      "this row is taken for a header, as no other has its names; if it is an arc, put a header above it",
      line,
    );
  return false;
}

/** R's `write.table` starts each row with its name, in quotes or as a rising number, and gives that no header. */
export function hasRowNames(header: Row, below: readonly Row[], { delimiter }: Grid, warn: Warn): boolean {
  if (delimiter === undefined || below.length === 0) return false;
  if (below.some(({ cells }) => cells.length !== header.cells.length + 1)) return false;
  const names = below.map(({ cells }) => cells[0]);
  if (new Set(names).size < names.length) return false;
  const areRising = names.every((name, i) => /^\d+$/.test(name) && (i === 0 || Number(name) > Number(names[i - 1])));
  const areQuoted = header.isQuoted === true && below.every(({ isQuoted }) => isQuoted);
  // The extra cell may also come of a delimiter at the end of each line, or of a decimal comma.
  const endsEmpty = below.every(({ cells }) => cells.at(-1) === "");
  const isSure = delimiter === "," || endsEmpty ? areQuoted && areRising : areQuoted || areRising;
  const fault = "the header is one cell short";
  if (isSure) warn(`${fault}, so the first column is taken for row names, as R writes them`, header.line);
  else if (endsEmpty && areRising)
    warn(`${fault}; if the first column only numbers the rows, give it a header`, header.line);
  return isSure;
}
