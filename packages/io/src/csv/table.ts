import { describeValue } from "@millrace/core/internal";
import { failAt, option } from "../faults.js";
import { checkLineLengths } from "../input/source.js";
import { type ColumnField, type Columns, type Header, NUMBER_FIELDS } from "../model/columns.js";
import { type ColumnNeeds, pickColumns } from "../model/pick-columns.js";
import { readNumber } from "../numbers.js";
import type { DecimalMark, Settings } from "../options.js";
import { nameFromCell } from "./cells.js";
import { Comments } from "./comments.js";
import { findLayout } from "./header.js";
import { type Grid, gridsOf, type Row } from "./rows.js";
import { provenMark, type Readings, readingsOf } from "./spelling.js";

/** A spreadsheet shows 0 as a dash, but as a cost or a capacity one may also mean "no route" or "no limit". */
const ZERO_IF_EMPTY: readonly ColumnField[] = ["lower", "supply", "demand", "flow"];
const MARK_NAMES = { ".": "point", ",": "comma" };

/** A table below its header. */
export class Table {
  readonly header: Header;
  /** Without one, `header` has the columns' numbers. */
  readonly hasHeader: boolean;
  columns: Columns = {};
  readonly #grid: Grid;
  readonly #settings: Settings;
  readonly #companion: Table | undefined;
  readonly #comments: Comments;
  #mark: DecimalMark | undefined;

  /** `fields` are those by which to know the header. A `companion` table may settle the decimal mark. */
  constructor(content: string | Grid, fields: readonly ColumnField[], settings: Settings, companion?: Table) {
    if (typeof content === "string") checkLineLengths(content);
    const grids = typeof content === "string" ? gridsOf(content, settings) : [content];
    const { grid, names, line, hasHeader } = findLayout(grids, fields, settings);
    this.header = { names, line, noun: "column" };
    this.hasHeader = hasHeader;
    const firstLine = hasHeader ? line + 1 : line;
    this.#grid = {
      delimiter: grid.delimiter,
      forEachRow: (visit) => grid.forEachRow((row) => row.line >= firstLine && visit(row)),
    };
    this.#comments = new Comments(this.#grid, names.length, settings.warn);
    this.#settings = settings;
    this.#companion = companion;
    this.#mark = settings.decimal;
  }

  get delimiter(): string | undefined {
    return this.#grid.delimiter;
  }

  /** Absent until an option or a number has told it. */
  get decimalMark(): DecimalMark | undefined {
    return this.#mark;
  }

  /** The first row of data. */
  firstRow(): Row | undefined {
    let first: Row | undefined;
    this.#grid.forEachRow((row) => {
      if (!row.isComment) first = row;
      return first !== undefined;
    });
    return first;
  }

  pickColumns(needs: ColumnNeeds, settings: Settings = this.#settings): Columns {
    this.columns = pickColumns(this.header, needs, settings);
    return this.columns;
  }

  /** Visits the rows of data. */
  forEach(visit: (row: Row) => void): void {
    const lastUsed = Math.max(0, ...Object.values(this.columns));
    this.#scan((row) => {
      this.#checkWidth(row, lastUsed);
      visit(row);
      return false;
    });
  }

  warnOfNoRows(): void {
    this.#settings.warn("the table has no rows below its header", this.header.line);
  }

  name({ cells, line }: Row, field: ColumnField): string {
    const cell = cells[this.columns[field] as number];
    if (cell) return nameFromCell(cell);
    return failAt(line, "MISSING_VALUE", `the "${field}" cell is empty; if the row is a total or a note, remove it`);
  }

  number(row: Row, field: ColumnField): number | undefined {
    const position = this.columns[field];
    return position === undefined ? undefined : this.numberAt(row, position, field);
  }

  /** The number in any column, by the rules for `field`. */
  numberAt({ cells, line, isNumber }: Row, position: number, field: ColumnField): number | undefined {
    const cell = cells[position];
    if (!cell) return undefined;
    if (cell === "NA") {
      const meaning = field === "capacity" ? ", which is unlimited" : "";
      this.#settings.warn(`NA is read as an empty ${field}${meaning}, here and below`, line, `NA ${field}`);
      return undefined;
    }
    if (cell === "-" && ZERO_IF_EMPTY.includes(field)) return 0;
    const isPlain = isNumber?.[position] || /^-?\d+$/.test(cell) || (this.#mark === "." && /^-?\d+\.\d+$/.test(cell));
    const warn = field === "flow" ? undefined : this.#settings.warn;
    return readNumber(isPlain ? cell : this.#respell(cell, line), field, line, warn, cell);
  }

  #scan(visit: (row: Row) => boolean): void {
    this.#grid.forEachRow((row) => !(row.isComment && this.#comments.has(row, this.columns)) && visit(row));
  }

  #checkWidth({ cells, line }: Row, lastUsed: number): void {
    const { names } = this.header;
    const lastNamed = Math.max(lastUsed, names.findLastIndex(Boolean));
    // A remark beside the table is harmless, but digits there may be the end of a number that was split.
    const isStray = (cell: string, position: number): boolean =>
      position >= names.length ? cell !== "" : position > lastNamed && /^[\d.]+$/.test(cell);
    const stray = cells.find(isStray);
    if (stray !== undefined) {
      const advice = this.delimiter ? `; a cell that holds ${describeValue(this.delimiter)} must be in quotes` : "";
      const place = this.hasHeader ? "is under no header" : "is past the end of the first row";
      failAt(line, "PARSE_ERROR", `the cell ${describeValue(stray)} ${place}${advice}`);
    }
    // Between spaces, nothing shows which of several values is the missing one.
    if (
      this.delimiter === " " &&
      this.#settings.delimiter === undefined &&
      cells.length > 2 &&
      cells.length < names.length
    ) {
      failAt(line, "PARSE_ERROR", `the row has ${cells.length} of ${names.length} cells; write NA for an empty one`);
    }
    if (cells.length > lastUsed) return;
    const message = "the row is shorter than the header; missing cells are read as empty, here and below";
    this.#settings.warn(message, line, "short row");
  }

  /** The cell in the form that `readNumber` takes, or as it is if it is no number. */
  #respell(cell: string, line: number): string {
    const readings = readingsOf(cell);
    if (readings["."] === readings[","]) return readings["."] ?? cell;
    this.#mark ??= provenMark(readings) ?? this.#searchForMark() ?? this.#assumeMark(cell, readings, line);
    const reading = readings[this.#mark];
    if (reading !== undefined) return reading;
    const mark = `a decimal ${MARK_NAMES[this.#mark]}`;
    const reason =
      this.#settings.decimal === undefined
        ? `other numbers of the table have ${mark}`
        : `${option("decimal")} asks for ${mark}`;
    return failAt(line, "INVALID_VALUE", `${describeValue(cell)} is not a number, given that ${reason}`);
  }

  #searchForMark(): DecimalMark | undefined {
    const positions = NUMBER_FIELDS.flatMap((field) => this.columns[field] ?? []);
    let mark: DecimalMark | undefined;
    this.#scan(({ cells, isNumber }) => {
      for (const at of positions) if (!isNumber?.[at]) mark ??= provenMark(readingsOf(cells[at] ?? ""));
      return mark !== undefined;
    });
    const companion = this.#companion;
    const isAlike = companion !== undefined && companion.delimiter === this.delimiter;
    return mark ?? (isAlike ? companion.#mark : undefined);
  }

  /** For "1,200" or "1.200" when no other number tells. Commas between cells go with a decimal point. */
  #assumeMark(cell: string, readings: Readings, line: number): DecimalMark {
    const { delimiter } = this;
    const [withPoint, withComma] = [Number(readings["."]), Number(readings[","])];
    const hasPoint = cell.includes(".");
    if (delimiter === ";" || (delimiter !== "," && !hasPoint)) {
      const choice = `${withPoint} (with a decimal point) or ${withComma} (with a decimal comma)`;
      const advice = `say which with ${option("decimal", '--decimal "." or --decimal ","')}`;
      failAt(line, "AMBIGUOUS_INPUT", `${describeValue(cell)} could be ${choice}; ${advice}`);
    }
    if (delimiter !== "," || !hasPoint) {
      const advice = `if it is ${withComma}, use ${option("decimal", '--decimal ","')}`;
      this.#settings.warn(`${describeValue(cell)} is read as ${withPoint}; ${advice}`, line);
    }
    return ".";
  }
}
