// Finds a table's delimiter and header together: the right delimiter is the one under which a header appears.
import { failAt } from "../faults.js";
import { ARC_ENDS, type ColumnField, candidatesFor, isColumnNumber } from "../model/columns.js";
import type { Settings } from "../options.js";
import { mayBeName } from "./comments.js";
import { hasRowNames, isData } from "./first-row.js";
import { filledCount, firstRows, type Grid, type Row } from "./rows.js";

export interface Layout {
  readonly grid: Grid;
  /** The header's cells or, in a table without one, the columns' numbers. */
  readonly names: string[];
  /** Of the header or the first row. */
  readonly line: number;
  readonly hasHeader: boolean;
}

/** A row that may be the header or, in a table without one, the first row. */
interface Candidate {
  readonly grid: Grid;
  readonly top: Row;
  /** Some rows under it. */
  readonly below: readonly Row[];
  /** How many fields it has a column for, and how many of those it names. */
  readonly known: number;
  readonly named: number;
}

/** Of those above a table, the last so many may be its header. */
const MOST_COMMENTS = 100;

function width({ top }: Candidate): number {
  return filledCount(top);
}

function isPlainNumber(cell: string): boolean {
  return /^-?\d[\d.,]*$/.test(cell);
}

function bestOf(candidates: readonly Candidate[], score: (candidate: Candidate) => number): Candidate {
  return candidates.reduce((best, candidate) => (score(candidate) > score(best) ? candidate : best));
}

function withoutMark(row: Row, { delimiter }: Grid): Row {
  const first = row.cells[0].replace(/^[#%]+\s*/, "");
  const rest = row.cells.slice(1);
  return { ...row, cells: first === "" && delimiter === " " ? rest : [first, ...rest] };
}

/** SNAP and NumPy write the header as a comment, but a sentence may have "from" and "to" in it as well. */
function isCommentedHeader({ grid, top, below, named }: Candidate, settings: Settings): boolean {
  if (named === 0 || top.cells.some(isPlainNumber)) return false;
  // As in "#,City,Supply", where the mark heads the rows' numbers.
  if (named === 1) return top.cells[0] === "";
  if (grid.delimiter !== " ") return below.length === 0 || below[0].cells.length > 1;
  const [from, to] = ARC_ENDS.map((end) => candidatesFor(end, top.cells, settings)[0]);
  return below[0]?.cells.length === top.cells.length && (from === undefined || Math.abs(to - from) === 1);
}

/** Whether a row that starts with a mark may be data, beside a row of `length` cells. */
function isMarkedData(row: Row, length: number, { delimiter }: Grid): boolean {
  return mayBeName(row) && (delimiter === " " ? row.cells.length === length : filledCount(row) > 1);
}

/** A row such as "source,sink" is an arc if others have those nodes. */
function isSurelyHeader({ top, named }: Candidate, rows: readonly Row[]): boolean {
  if (named < 2 || top.cells.some(isPlainNumber)) return false;
  return named > 2 || !rows.some((row) => row !== top && row.cells.some((cell) => cell && top.cells.includes(cell)));
}

function candidatesIn(grid: Grid, fields: readonly ColumnField[], settings: Settings): Candidate[] {
  const rows = firstRows(grid);
  const plain = rows.filter((row) => !row.isComment);
  const namedColumns = Object.entries(settings.columns).filter(([, name]) => !isColumnNumber(name));
  const byName = { ...settings, columns: Object.fromEntries(namedColumns) };
  const candidateOf = (top: Row): Candidate => {
    const count = (by: Settings): number =>
      fields.filter((field) => candidatesFor(field, top.cells, by).length > 0).length;
    const below = rows.filter(
      (row) => row.line > top.line && (!row.isComment || isMarkedData(row, top.cells.length, grid)),
    );
    return { grid, top, below, known: count(settings), named: count(byName) };
  };
  const candidates = plain.map(candidateOf);
  // A header that is no comment beats one that is.
  if (candidates.some((candidate) => isSurelyHeader(candidate, plain))) return candidates;
  const firstWide = plain.find((row) => filledCount(row) > 1);
  const leading = rows.filter((row) => row.isComment && row.line < (firstWide?.line ?? Infinity)).slice(-MOST_COMMENTS);
  const header = leading
    .map((row) => candidateOf(withoutMark(row, grid)))
    .findLast((row) => isCommentedHeader(row, byName));
  if (header !== undefined) return [header, ...candidates];
  // A table without a header may start with a name such as "#1".
  const first = leading.find(
    (row) => mayBeName(row) && row.cells.some(isPlainNumber) && row.cells.length === (firstWide ?? row).cells.length,
  );
  return first === undefined ? candidates : [candidateOf(first), ...candidates];
}

/** The first row that has a column for the most fields. */
function likeliest(candidates: readonly Candidate[]): Candidate | undefined {
  if (candidates.length === 0) return undefined;
  const sorted = [...candidates].sort((a, b) => a.top.line - b.top.line);
  // A title of one cell is no header; nor is a later row with numbers, though its nodes be "source" and "sink".
  const wide = sorted.filter((candidate) => width(candidate) > 1);
  const plausible = wide.filter(({ top }) => top.line === wide[0].top.line || !top.cells.some(isPlainNumber));
  const contenders = wide.length > 0 ? plausible : sorted;
  const best = bestOf(contenders, ({ known }) => known);
  if (best.known > 0) return best;
  // Either the table is a single column, or it has no header, or the error that follows should list the likeliest.
  if (sorted[0].known > 0) return sorted[0];
  return contenders[0].top.cells.some(isPlainNumber) ? contenders[0] : bestOf(contenders, width);
}

/** Names and titles hold spaces too, so spaces part the cells only where nothing else does as well. */
function isSpacedBetter(spaced: Candidate, other: Candidate | undefined, fields: readonly ColumnField[]): boolean {
  if (other === undefined) return width(spaced) > 1;
  if (other.named > 1) return false;
  if (spaced.known > 1 && spaced.known > other.known) return true;
  return fields.includes("from") && width(other) < 2 && width(spaced) > 1;
}

/** Between spaces, a title has as many cells as words, and so seldom as many as the row below it. */
function withoutTitles(spaced: readonly Candidate[]): Candidate[] {
  const isTitle = ({ top, below: [next] }: Candidate): boolean =>
    next !== undefined &&
    !top.cells.some(isPlainNumber) &&
    top.cells.length > 2 &&
    ![0, 1].includes(next.cells.length - top.cells.length);
  return spaced.filter((candidate) => !isTitle(candidate) || candidate.named === candidate.top.cells.length);
}

/** `fields` are those by which to know the header. */
export function findLayout(grids: readonly Grid[], fields: readonly ColumnField[], settings: Settings): Layout {
  const candidates = grids.flatMap((grid) => candidatesIn(grid, fields, settings));
  const isSpaced = ({ grid }: Candidate): boolean => grid.delimiter === " " && grids.length > 1;
  const other = likeliest(candidates.filter((candidate) => !isSpaced(candidate)));
  const spaced = likeliest(withoutTitles(candidates.filter(isSpaced)));
  const best = spaced !== undefined && isSpacedBetter(spaced, other, fields) ? spaced : other;
  if (best === undefined)
    failAt(1, "PARSE_ERROR", "the table is empty, or its first row has a quote that is not closed");

  const { grid, top, below } = best;
  const { cells, line } = top;
  const hasHeader = !isData(top, grid, below, fields, settings);
  if (candidates.some((above) => above.grid === grid && above.top.line < line && width(above) > 1)) {
    settings.warn(
      `this is taken for the ${hasHeader ? "header" : "first row"}, and the rows above it were not used`,
      line,
    );
  }
  if (!hasHeader) {
    settings.warn("the table has no header, so this row is read as data", line);
    return { grid, names: cells.map((_, position) => String(position + 1)), line, hasHeader };
  }
  return { grid, names: hasRowNames(top, below, grid, settings.warn) ? ["", ...cells] : cells, line, hasHeader };
}
