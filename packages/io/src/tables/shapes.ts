// What a page holds, told from its first rows: a list of arcs, a list of nodes or a cost matrix.
import { filledCount, firstRows, type Grid, type Row } from "../csv/rows.js";
import { isNumeral } from "../csv/spelling.js";
import { type ColumnField, candidatesFor, simplify } from "../model/columns.js";
import type { Settings } from "../options.js";
import { nodeColumnsIn } from "./node-headers.js";

export interface MatrixShape {
  readonly holds: "matrix";
  readonly grid: Grid;
  readonly header: Row;
  /** The column of the rows' labels. */
  readonly labels: number;
  /** It has a row and a column of amounts. */
  readonly isTableau: boolean;
}

export type Shape =
  { readonly holds: "arcs" } | { readonly holds: "nodes"; readonly hasAmounts?: boolean } | MatrixShape;

const ROWS_TO_TEST = 20;
const MARGINS = {
  supply:
    /^(?:total|plant|factory)?(?:supply|supplies|stock|available|availability|capacity|capacities|angebot|offre|oferta)$/,
  demand: /^(?:total)?(?:demands?|demanded|requirements?|required|needs?|needed|orders?|bedarf|nachfrage|demand[ea])$/,
};
const KINDS_OF_NODE = /^(?:depot|warehouse|hub|plant|factory|facility|supplier|customer|store|market|city)s?$/;
const FORBIDDEN = /^(?:[-–—]+|x|M|n\/?a|inf|infinity|∞)$/i;

export type Margin = keyof typeof MARGINS;

/** The amounts that a matrix's row or column holds in place of costs, going by its label. */
export function marginOf(label: string, { columns }: Settings): Margin | undefined {
  const simple = simplify(label);
  return (["supply", "demand"] as const).find((margin) => {
    const named = columns[margin];
    return named === undefined ? MARGINS[margin].test(simple) : simple === simplify(named);
  });
}

/** An empty cell, or one of the marks that textbooks put there. */
export function forbidsPair(cell: string): boolean {
  return cell === "" || FORBIDDEN.test(cell);
}

/** A line that starts as a comment does is a row if it has numbers, since a label may start so too. */
export function isRemark({ isComment, cells }: Row): boolean {
  return isComment === true && !cells.slice(1).some(isNumeral);
}

/** Neither a number nor a mark for a forbidden pair. */
function isWord(cell: string): boolean {
  return !forbidsPair(cell) && !isNumeral(cell);
}

function filledIn(rows: readonly Row[], position: number): string[] {
  return rows.map(({ cells }) => cells[position]).filter(Boolean);
}

/** A column of remarks beside the costs. Error values are faults of a column of costs. */
export function isNoteColumn(rows: readonly Row[], position: number): boolean {
  const cells = filledIn(rows, position);
  return cells.some(isWord) && !cells.some((cell) => isNumeral(cell) || cell.startsWith("#"));
}

/** The rows' labels are under the header's first cell, or under an empty one at either end of it. */
function labelColumn({ cells: titles }: Row, below: readonly Row[]): number {
  const [first, last] = [titles.findIndex(Boolean), titles.findLastIndex(Boolean)];
  const isFull = (position: number): boolean => 2 * new Set(filledIn(below, position)).size > below.length;
  const hasNames = (position: number): boolean =>
    isFull(position) && 2 * filledIn(below, position).filter((cell) => !isNumeral(cell)).length > below.length;
  const isCorner = hasNames(first) && filledIn(below, first).some(isWord);
  if (hasNames(first - 1) || (isFull(first - 1) && !isCorner)) return first - 1;
  return !isCorner && last + 1 < titles.length && hasNames(last + 1) ? last + 1 : first;
}

/** A few cells that are no numbers are faults of a matrix, which its reader will name. */
function headsNumbers(header: Row, below: readonly Row[], labels: number, positions: readonly number[]): boolean {
  const cells = positions.flatMap((position) => filledIn(below, position));
  const [{ cells: next }] = below;
  const titles = positions.map((position) => next[position] ?? "");
  const isAboveHeader = titles.some(isWord) && !titles.some(isNumeral);
  const isTooNarrow = next.some((cell, i) => i > labels && !header.cells[i] && isNumeral(cell));
  return !isAboveHeader && !isTooNarrow && cells.filter(isNumeral).length > cells.filter(isWord).length;
}

function hasLabel(grid: Grid, column: number, matches: (label: string) => boolean): boolean {
  const matching: Grid = {
    delimiter: grid.delimiter,
    forEachRow: (visit) => grid.forEachRow((row) => matches(row.cells[column] ?? "") && visit(row)),
  };
  return firstRows(matching).length > 0;
}

interface Candidate {
  readonly shape: Shape;
  /** The highest wins. */
  readonly rank: number;
}

function isOpen(corner: string): boolean {
  return corner === "" || /[/\\]/.test(corner);
}

function countsFromOne(labels: readonly string[]): boolean {
  return labels.every((label, i) => label === String(i + 1));
}

/** Whether the would-be matrix is more likely a list of arcs between numbered nodes, with or without a header. */
function isNumberedList(corner: string, columns: readonly string[], rows: readonly string[]): boolean {
  if (isOpen(corner)) return false;
  if (columns.some(isNumeral)) return isNumeral(corner) || !countsFromOne(columns);
  return rows.some(isNumeral) && !(countsFromOne(rows) && columns.every((label) => /\d/.test(label)));
}

function asMatrix(grid: Grid, sample: readonly Row[], index: number, settings: Settings): Candidate | undefined {
  const header = sample[index];
  const below = sample.slice(index + 1, index + 1 + ROWS_TO_TEST).filter((row) => filledCount(row) > 1);
  if (below.length === 0 || filledCount(header) < 2) return undefined;
  const labels = labelColumn(header, below);
  const titled = [...header.cells.keys()].filter((i) => i !== labels && header.cells[i]);
  const numeric = titled.filter((i) => !isNoteColumn(below, i));
  if (!headsNumbers(header, below, labels, numeric)) return undefined;
  const columns = titled.map((i) => header.cells[i]);
  const rows = below.map(({ cells }) => cells[labels] ?? "");
  const margins = new Set(columns.flatMap((label) => marginOf(label, settings) ?? []));
  const isOtherMargin = (label: string): boolean => !margins.has(marginOf(label, settings) ?? [...margins][0]);
  const isTableau = margins.size === 1 && hasLabel(grid, labels, isOtherMargin);
  const shape: MatrixShape = { holds: "matrix", grid, header, labels, isTableau };
  // The labels of a square matrix may be any words, "source" and "sink" among them.
  const isSquare = rows.filter((label) => !isNumeral(label) && columns.includes(label)).length > 1;
  const isListed = (field: ColumnField): boolean => candidatesFor(field, columns, settings).length > 0;
  if (isSquare && margins.size < 2 && numeric.length > 1) return { shape, rank: 4 };
  if (isListed("to") || isListed("cost")) return undefined;
  if (isTableau) return { shape, rank: 4 };
  const isWrittenPlan = columns.some((label) => simplify(label) === "unmet");
  const corner = header.cells[labels];
  const hasTextLikeList = titled.length - numeric.length > (isOpen(corner) ? 1 : 0);
  if (numeric.length < 2 || hasTextLikeList || isWrittenPlan || isNumberedList(corner, columns, rows)) return undefined;
  return { shape, rank: 1 };
}

function asList(row: Row, settings: Settings): Candidate | undefined {
  if (filledCount(row) < 2) return undefined;
  const has = (field: ColumnField): boolean => candidatesFor(field, row.cells, settings).length > 0;
  const { node, supply, demand, shortageCost, capacity, cost } = nodeColumnsIn(row.cells, settings);
  const hasAmounts = (supply ?? demand) !== undefined;
  // Columns that the caller counts are found in every table.
  const isCounted = /^\d+$/.test(settings.columns.from ?? "");
  if (has("from") && has("to") && !(isCounted && hasAmounts)) return { shape: { holds: "arcs" }, rank: 3 };
  const hasNames = node !== undefined || row.cells.some((cell) => KINDS_OF_NODE.test(simplify(cell)));
  const isOfNodes = hasAmounts || (hasNames && (capacity ?? cost ?? shortageCost) !== undefined);
  return isOfNodes && !row.cells.some(isNumeral) ? { shape: { holds: "nodes", hasAmounts }, rank: 2 } : undefined;
}

/** `grids` are the ways in which the page might be split into cells. */
export function findShape(grids: readonly Grid[], settings: Settings): Shape | undefined {
  let best: Candidate | undefined;
  for (const grid of grids) {
    // Titles and names have blanks too, so runs of blanks are the last resort.
    if (grid.delimiter === " " && best !== undefined) continue;
    const sample = firstRows(grid).filter((row) => !isRemark(row));
    const firstWide = sample.find((row) => filledCount(row) > 1);
    let matrix: Candidate | undefined;
    for (const [index, row] of sample.entries()) {
      matrix ??= asMatrix(grid, sample, index, settings);
      const list = row === firstWide || !row.cells.some(isNumeral) ? asList(row, settings) : undefined;
      for (const candidate of [matrix, list]) if ((candidate?.rank ?? 0) > (best?.rank ?? 0)) best = candidate;
      // The rows below the header of a list are its data.
      if (list?.shape.holds === "arcs") break;
    }
  }
  return best?.shape;
}
