// A cost matrix: labelled rows and columns, perhaps with a column of supplies and a row of demands, or the reverse.
import { describeValue } from "@millrace/core/internal";
import { nameFromCell } from "../csv/cells.js";
import { TOTAL } from "../csv/node-table.js";
import type { Grid, Row, Visitor } from "../csv/rows.js";
import { isNumeral } from "../csv/spelling.js";
import { Table } from "../csv/table.js";
import { failAt, option } from "../faults.js";
import { simplify } from "../model/columns.js";
import { canonicalName } from "../model/node-list.js";
import type { Settings } from "../options.js";
import { readAmount } from "./amounts.js";
import { forbidsPair, isNoteColumn, isRemark, type Margin, type MatrixShape, marginOf } from "./shapes.js";

/** A row or a column. */
export interface Line {
  readonly name: string;
  /** Among the matrix's rows, or in a row. */
  readonly position: number;
  /** Of the file. */
  readonly line: number;
  amount?: number | undefined;
}

export interface Axis {
  readonly lines: Line[];
  /** The line that holds the other axis's amounts. */
  readonly margin: (Line & { readonly holds: Margin }) | undefined;
}

export interface Matrix {
  readonly body: readonly Row[];
  readonly rows: Axis;
  readonly columns: Axis;
  /** Row by row, NaN where the pair is forbidden. */
  readonly costs: Float64Array;
  readonly decimal: "." | "," | undefined;
}

/** The rows below the header, up to a second matrix with the same columns. */
function bodyOf({ grid, header, labels }: MatrixShape, settings: Settings): Row[] {
  const titles = [...header.cells.keys()].filter(
    (i) => i !== labels && header.cells[i] && !marginOf(header.cells[i], settings),
  );
  const hasWords = titles.some((i) => !isNumeral(header.cells[i]));
  const body: Row[] = [];
  let end: number | undefined;
  grid.forEachRow((row) => {
    if (row.line <= header.line || isRemark(row)) return false;
    const { cells, line } = row;
    if (row.isComment)
      settings.warn(`${describeValue(cells[0])} is read as a label; if the row is a comment, remove it`, line);
    const mayBeHeader = hasWords || !cells[labels] || simplify(cells[labels]) === "flow";
    if (mayBeHeader && titles.every((i) => cells[i] === header.cells[i])) end ??= line;
    if (end === undefined) body.push(row);
    else if (marginOf(cells[labels] ?? "", settings) && !body.some((above) => above.cells[labels] === cells[labels])) {
      failAt(
        line,
        "AMBIGUOUS_INPUT",
        `the row ${describeValue(cells[labels])} belongs to a second matrix; put it below the costs`,
      );
    }
    return false;
  });
  if (end !== undefined) settings.warn("a second matrix starts here, and was not used", end);
  return body;
}

function checkRow({ cells, line }: Row, { header, labels }: MatrixShape): void {
  if (!cells[labels]) failAt(line, "MISSING_VALUE", "the row has no label; if it is a total or a note, remove it");
  const stray = cells.find((cell, i) => i > labels && !header.cells[i] && isNumeral(cell));
  if (stray !== undefined) failAt(line, "PARSE_ERROR", `the cell ${describeValue(stray)} is in a column with no label`);
}

function axisOf(all: readonly Line[], noun: string, { isTableau }: MatrixShape, settings: Settings): Axis {
  const lines: Line[] = [];
  const names = new Set<string>();
  let margin: Axis["margin"];
  for (const each of all) {
    const holds = marginOf(each.name, settings);
    const title = `the ${noun} ${describeValue(each.name)}`;
    if (names.has(each.name) || (holds && margin))
      failAt(each.line, "INVALID_VALUE", `${title} repeats an earlier one`);
    names.add(each.name);
    if (holds !== undefined) margin = { ...each, holds };
    else if (!TOTAL.test(each.name)) lines.push(each);
    else if (isTableau) settings.warn(`${title} is taken for a total, and was not used`, each.line);
    else
      failAt(
        each.line,
        "AMBIGUOUS_INPUT",
        `${title} may be a total or the amounts; remove it, or call it Supply or Demand`,
      );
  }
  return { lines, margin };
}

/** Fills in the lines' amounts, and returns the costs. */
function readNumbers(
  shape: MatrixShape,
  body: readonly Row[],
  rows: Axis,
  columns: Axis,
  settings: Settings,
): Pick<Matrix, "costs" | "decimal"> {
  const table = tableOfNumbers(shape, body, settings);
  const amountAt = (row: Row, position: number, holds: Margin, of: Line): number =>
    readAmount(table, row, position, holds) ??
    failAt(row.line, "MISSING_VALUE", `the ${holds} of ${describeValue(of.name)} is missing; write 0 if it has none`);
  const costs = new Float64Array(rows.lines.length * columns.lines.length).fill(Number.NaN);
  for (const [r, each] of rows.lines.entries()) {
    const row = body[each.position];
    for (const [c, { position }] of columns.lines.entries()) {
      const cell = row.cells[position] ?? "";
      if (!forbidsPair(cell)) costs[r * columns.lines.length + c] = table.numberAt(row, position, "cost") as number;
      else if (/^n/i.test(cell))
        settings.warn(`${describeValue(cell)} forbids the pair, here and below`, row.line, "NA");
    }
    if (columns.margin) each.amount = amountAt(row, columns.margin.position, columns.margin.holds, each);
  }
  for (const each of columns.lines) {
    if (rows.margin) each.amount = amountAt(body[rows.margin.position], each.position, rows.margin.holds, each);
  }
  return { costs, decimal: table.decimalMark };
}

/** The matrix's cells as one column of a list, whose reader then settles the decimal mark from all of them. */
function tableOfNumbers({ grid, header, labels }: MatrixShape, body: readonly Row[], settings: Settings): Table {
  const list: Grid = {
    delimiter: grid.delimiter,
    forEachRow(visit: Visitor): void {
      if (visit({ cells: ["node", "cost"], line: header.line, share: 0 })) return;
      for (const { cells, isNumber, line, share } of body) {
        const isDone = cells.some(
          (cell, i) => i !== labels && !isNumber?.[i] && isNumeral(cell) && visit({ cells: ["0", cell], line, share }),
        );
        if (isDone) return;
      }
    },
  };
  const table = new Table(list, ["node", "cost"], { ...settings, columns: {}, set: {} });
  table.pickColumns({ optional: ["node", "cost"] });
  return table;
}

export function readMatrix(shape: MatrixShape, outer: Settings): Matrix {
  const { header, labels } = shape;
  const body = bodyOf(shape, outer);
  for (const row of body) checkRow(row, shape);
  const lineOf = (label: string, position: number, line: number): Line => ({
    name: canonicalName(nameFromCell(label)),
    position,
    line,
  });
  const rows = axisOf(
    body.map(({ cells, line }, i) => lineOf(cells[labels], i, line)),
    "row",
    shape,
    outer,
  );
  const titled = header.cells.flatMap((label, i) => {
    if (i === labels || !label) return [];
    if (marginOf(label, outer) || !isNoteColumn(body, i)) return lineOf(label, i, header.line);
    outer.warn(`the column ${describeValue(label)} has no numbers, and was not used`, header.line);
    return [];
  });
  const columns = axisOf(titled, "column", shape, outer);
  if (rows.margin !== undefined && rows.margin.holds === columns.margin?.holds) {
    const advice = `name the labels with ${option("columns", "--column supply=NAME --column demand=NAME")}`;
    failAt(rows.margin.line, "AMBIGUOUS_INPUT", `both a row and a column hold "${rows.margin.holds}"; ${advice}`);
  }
  return { body, rows, columns, ...readNumbers(shape, body, rows, columns, outer) };
}
