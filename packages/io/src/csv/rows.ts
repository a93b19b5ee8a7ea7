import { MillraceError } from "@millrace/core";
import { CsvError, parse } from "csv-parse/browser/esm/sync";
import { failAt } from "../faults.js";
import { linesOf } from "../input/source.js";
import { LIMITS, mebibytes } from "../limits.js";
import type { Settings } from "../options.js";

export interface Row {
  /** Trimmed. */
  readonly cells: string[];
  /** Where the row starts. */
  readonly line: number;
  /** How much of the text lies before its end, from 0 to 1. */
  readonly share: number;
  /** Its line starts with "#" or "%", though it may be a header or a name all the same. */
  readonly isComment?: boolean;
  /** Its first cell is in quotes. */
  readonly isQuoted?: boolean;
  /** The cells that a workbook holds as numbers, whose decimal mark is thus a point. */
  readonly isNumber?: readonly boolean[];
}

export function filledCount({ cells }: Row): number {
  return cells.filter((cell) => cell !== "").length;
}

/** Returns true to stop. */
export type Visitor = (row: Row) => boolean | undefined;

/** Rows of cells, from text or from a sheet of a workbook. */
export interface Grid {
  /** A sheet has none. */
  readonly delimiter: string | undefined;
  /** Visits the rows that are not empty, from the top, each time that it is called. */
  forEachRow(visit: Visitor): void;
  /** The start of a long grid, which is quicker to look at. */
  readonly sample?: Grid;
}

/** Part of a file, with lines that end in "\n". */
interface Passage {
  readonly text: string;
  readonly firstLine: number;
  readonly delimiter: string;
}

/** Thrown through the parser to end it early. */
class Enough extends Error {}

function countLineEnds(cells: readonly string[]): number {
  let count = 0;
  for (const cell of cells) if (cell.includes("\n")) count += cell.split("\n").length - 1;
  return count;
}

function describeFault({ code }: CsvError): string {
  if (code === "CSV_QUOTE_NOT_CLOSED") return "a quoted cell is never closed";
  return "a quoted cell goes on after its closing quote; a quote inside quotes must be doubled";
}

/** `first` is the first character of the row that is no blank. */
function offer(record: string[], first: string, line: number, share: number, visit: Visitor): boolean | undefined {
  const cells = record.map((cell) => cell.trim());
  const isComment = (first === "#" || first === "%") && cells[0] !== "";
  return cells.some((cell) => cell !== "") && visit({ cells, line, share, isComment, isQuoted: first === '"' });
}

/** Cuts the cells straight from the text, which is faster than to cut a line and split it. */
function splitRows({ text, firstLine, delimiter }: Passage, visit: Visitor): boolean {
  let next = text.indexOf(delimiter);
  for (let start = 0, end = 0, line = firstLine; start < text.length; start = end + 1, line++) {
    end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    const record: string[] = [];
    for (; next >= 0 && next < end; next = text.indexOf(delimiter, start)) {
      record.push(text.slice(start, next));
      start = next + 1;
    }
    record.push(text.slice(start, end));
    if (offer(record, record[0].trimStart().charAt(0), line, end / text.length, visit)) return true;
  }
  return false;
}

/** A cell in quotes, as R or pandas escapes it; a tuple, as Python prints it; or a word. */
const SPACED_CELL = /"((?:[^"\\]|\\.|"")*)"(?!\S)|\([^()]*\)(?!\S)|\S+/g;

export function spacedCells(content: string): string[] {
  if (!/["(]/.test(content)) return content.split(/\s+/);
  return Array.from(content.matchAll(SPACED_CELL), ([whole, quoted]) => quoted?.replace(/["\\]"/g, '"') ?? whole);
}

function splitAtBlanks({ text, firstLine }: Passage, visit: Visitor): void {
  for (const { content, line, share } of linesOf(text)) {
    const uncommented = content[0] === "#" || content.includes('"') ? content : content.replace(/\s#\s.*/, "");
    if (offer(spacedCells(uncommented.trimEnd()), content[0], firstLine - 1 + line, share, visit)) return;
  }
}

function parseRows({ text, firstLine, delimiter }: Passage, visit: Visitor): void {
  const bytes = new TextEncoder().encode(text);
  let [lastLine, emptyLines, start] = [0, 0, 0];
  const onRecord = (record: string[], info: { lines: number; bytes: number; empty_lines: number }): null => {
    [lastLine, emptyLines] = [info.lines, info.empty_lines];
    const line = firstLine - 1 + info.lines - countLineEnds(record);
    while (bytes[start] <= 0x20) start++;
    const first = record[0].trim() === "" ? "" : String.fromCharCode(bytes[start]);
    start = info.bytes;
    if (offer(record, first, line, info.bytes / bytes.length, visit)) throw new Enough();
    return null;
  };
  try {
    parse(bytes, {
      delimiter,
      record_delimiter: "\n",
      trim: true,
      relax_quotes: true,
      relax_column_count: true,
      skip_empty_lines: true,
      max_record_size: LIMITS.lineBytes,
      on_record: onRecord,
    });
  } catch (error) {
    if (error instanceof Enough) return;
    if (!(error instanceof CsvError)) throw error;
    const line = firstLine + lastLine + Number(error.empty_lines) - emptyLines;
    if (error.code !== "CSV_MAX_RECORD_SIZE") failAt(line, "PARSE_ERROR", describeFault(error));
    failAt(
      line,
      "LIMIT_EXCEEDED",
      `the row is past the limit of ${mebibytes(LIMITS.lineBytes)}; is a quote not closed?`,
    );
  }
}

/** A quote in a comment above the table must not open a cell, so such lines are split and not parsed. */
function splitAtDelimiter({ text, firstLine, delimiter }: Passage, visit: Visitor): void {
  // Without quotes there is nothing to parse, and splitting is several times faster.
  if (!text.includes('"')) return void splitRows({ text, firstLine, delimiter }, visit);
  const [comments = ""] = /^(?:[#%] [^\n]*\n+){1,1000}/.exec(text) ?? [];
  if (splitRows({ text: comments, firstLine, delimiter }, (row) => visit({ ...row, share: 0 }))) return;
  parseRows({ text: text.slice(comments.length), firstLine: firstLine + countLineEnds([comments]), delimiter }, visit);
}

const DELIMITERS = [",", ";", "\t", "|", " "];
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*\n/i;
const SAMPLE_LENGTH = 65_536;
const SAMPLE_ROWS = 101;

function gridOf(passage: Passage, split: (passage: Passage, visit: Visitor) => void): Grid {
  const { delimiter, text } = passage;
  const sampleEnd = text.indexOf("\n", SAMPLE_LENGTH);
  const start = { ...passage, text: sampleEnd < 0 ? text : text.slice(0, sampleEnd) };
  const sample: Grid = { delimiter, forEachRow: (visit) => split(start, visit) };
  return { delimiter, forEachRow: (visit) => split(passage, visit), sample };
}

/** The first rows, among which is any header. Comments come with them, and do not count. */
export function firstRows(grid: Grid): Row[] {
  const rows: Row[] = [];
  let count = 0;
  try {
    (grid.sample ?? grid).forEachRow((row) => {
      rows.push(row);
      return !row.isComment && ++count === SAMPLE_ROWS;
    });
  } catch (error) {
    // The delimiter may be wrong, or the sample cut short. A real fault is met again when the table is read.
    if (!(error instanceof MillraceError)) throw error;
  }
  return rows;
}

function isRectangular(grid: Grid): boolean {
  return new Set(firstRows(grid).flatMap(({ cells, isComment }) => (isComment ? [] : cells.length))).size === 1;
}

/** A text's grid under each delimiter that it may have. */
export function gridsOf(text: string, settings: Settings): Grid[] {
  const [declaration = "", declared] = SEPARATOR_LINE.exec(text) ?? [];
  const given = settings.delimiter ?? (declared === '"' ? undefined : declared);
  return (given === undefined ? DELIMITERS : [given]).map((delimiter) => {
    const passage = { text: text.slice(declaration.length), firstLine: declaration ? 2 : 1, delimiter };
    const grid = gridOf(passage, splitAtDelimiter);
    if (delimiter !== " ") return grid;
    // Two spaces are padding, unless the rows line up only with an empty cell between them, as pandas writes it.
    const padded = gridOf(passage, splitAtBlanks);
    return isRectangular(grid) && !isRectangular(padded) ? grid : padded;
  });
}
