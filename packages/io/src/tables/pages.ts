// A page is whatever may hold one table: a text file, or a sheet of a workbook.
import { MillraceError } from "@millrace/core";
import { assertFields, describeValue, oneOf } from "@millrace/core/internal";
import { isEdgeList } from "../attributes/edge-list.js";
import { firstRows, type Grid, gridsOf } from "../csv/rows.js";
import { isNumeral } from "../csv/spelling.js";
import { warnThrough } from "../faults.js";
import { detectFormat } from "../input/detect-format.js";
import { textOf, withSource } from "../input/source.js";
import { isSynonym, simplify } from "../model/columns.js";
import type { Settings } from "../options.js";
import { findShape, type Shape } from "./shapes.js";
import { gridOfSheet, type Sheet, withoutFootnotes } from "./sheet.js";
import type { TableFile } from "./types.js";

export interface Page {
  readonly file: number;
  readonly sheet: Sheet | undefined;
  readonly place: string;
  readonly content: string | Grid;
  /** Absent where no header was recognised. */
  readonly shape: Shape | undefined;
  /** A network in some format other than a table. */
  readonly isNetwork?: boolean;
  /** The first row of the notes below a sheet's table. */
  readonly footnotes?: number | undefined;
}

function isSheets(content: TableFile["content"]): content is readonly Sheet[] {
  return Array.isArray(content) && content.length > 0 && content.every((sheet) => Array.isArray(sheet?.rows));
}

/** A message that starts with a line, with the place before it. A sheet has rows for lines. */
export function placedMessage({ place, sheet }: Pick<Page, "place" | "sheet">, message: string): string {
  if (place === "") return message;
  return `${place}: ${sheet === undefined ? message : message.replace(/^line /, "row ")}`;
}

/** Runs `read` so that its errors and warnings start with the place, unless a node table has put its own there. */
export function at<Result>(
  page: Pick<Page, "place" | "sheet">,
  outer: Settings,
  read: (settings: Settings) => Result,
): Result {
  const placed = (message: string, field: string | undefined): string => {
    if (field === "nodeTable") return message.replace(/^(.*?\bsheet ".*?": )line /, "$1row ");
    return placedMessage(page, message);
  };
  const onWarning: Settings["onWarning"] = (warning) =>
    outer.onWarning?.({ ...warning, message: placed(warning.message, warning.field) });
  try {
    return read({ ...outer, onWarning, warn: warnThrough(onWarning) });
  } catch (error) {
    if (!(error instanceof MillraceError) || error.line === undefined) throw error;
    const { code, message, line, field } = error;
    throw new MillraceError(code, placed(message, field), field === undefined ? { line } : { line, field });
  }
}

function sheetPages(sheets: readonly Sheet[], { name, holds }: TableFile, file: number, settings: Settings): Page[] {
  const pages = sheets.map((whole): Page => {
    const { sheet, footnotes } = withoutFootnotes(whole);
    const content = gridOfSheet(sheet);
    const place = `${name === undefined ? "" : `${name}, `}sheet ${describeValue(sheet.name)}`;
    return { file, sheet, place, content, footnotes, shape: findShape([content], settings) };
  });
  const shown = pages.filter((page) => {
    if (!page.sheet?.hidden) return true;
    if (page.shape !== undefined) settings.warn(`${page.place} is hidden, and was not used`);
    return false;
  });
  if (holds !== "nodes") return shown;
  const ofNodes = shown.filter(({ shape }) => shape?.holds === "nodes");
  if (ofNodes.length > 0) return ofNodes;
  if (shown.length === 1) return [{ ...shown[0], shape: { holds } }];
  const message = `${name ?? "the workbook"} has no sheet of nodes, with a column such as "supply" or "demand"`;
  throw new MillraceError("MISSING_VALUE", message);
}

function textPage({ content, name = "", holds }: TableFile, file: number, outer: Settings): Page {
  const where = { file, sheet: undefined, place: name };
  return at(where, outer, (settings) =>
    withSource(content as Exclude<typeof content, readonly Sheet[]>, settings, (source): Page => {
      const format = holds === undefined ? (settings.format ?? detectFormat(source.head)) : "csv";
      const text = textOf(source, settings);
      const isNetwork =
        format !== "csv" || (holds === undefined && settings.delimiter === undefined && isEdgeList(text));
      if (isNetwork) return { ...where, content: text, shape: { holds: "arcs" }, isNetwork };
      return { ...where, content: text, shape: holds ? { holds } : findShape(gridsOf(text, settings), settings) };
    }),
  );
}

export function pagesOf(given: TableFile, file: number, settings: Settings): Page[] {
  assertFields(given, ["content", "name", "holds"], "a file");
  const { content, holds } = given;
  if (holds !== undefined) oneOf(holds, ["nodes"], "holds");
  return isSheets(content) ? sheetPages(content, given, file, settings) : [textPage(given, file, settings)];
}

export function checkFiles(files: readonly TableFile[]): void {
  if (Array.isArray(files) && files.length > 0) return;
  const message = `the files must be a list of one or more { content, name }, but are ${describeValue(files)}`;
  throw new MillraceError("INVALID_VALUE", message, { field: "files" });
}

function describePage({ place, file }: Page): string {
  return place || `file ${file + 1}`;
}

/** Any small table of numbers looks like an assignment, and a text with no known header may be a bare list of arcs. */
function claimToArcs({ shape, sheet }: Page): number {
  if (shape === undefined) return sheet === undefined ? 3 : 0;
  if (shape.holds === "nodes") return 0;
  if (shape.holds === "matrix" && !shape.isTableau) return sheet === undefined ? 3 : 2;
  return 3;
}

function mainPage(pages: readonly Page[]): Page {
  const best = Math.max(1, ...pages.map(claimToArcs));
  const rivals = pages.filter((page) => claimToArcs(page) === best);
  if (rivals.length === 1) return rivals[0];
  if (rivals.length > 1) {
    const advice = "put them in one table, or hide or remove all but one";
    throw new MillraceError(
      "AMBIGUOUS_INPUT",
      `${rivals.map(describePage).join(" and ")} could each hold the arcs; ${advice}`,
    );
  }
  // The reader of arcs can tell best what a lone sheet lacks.
  const unknown = pages.filter(({ shape, sheet }) => shape === undefined && sheet?.rows.length);
  if (unknown.length === 1) return unknown[0];
  const found = pages.map(
    (page) => `${describePage(page)} holds ${page.shape === undefined ? "no known table" : "nodes"}`,
  );
  const wanted =
    'columns such as "from" and "to", or a cost matrix, which needs a demand row if it has a supply column';
  throw new MillraceError(
    "MISSING_VALUE",
    `there are no arcs: ${found.join("; ") || "every sheet is hidden"}. Give a table with ${wanted}`,
  );
}

/** Only a sheet can have one. A column "name" or "cases" is as likely to be a node's, so it does not count. */
export function hasScenarioColumn({ content }: Page): boolean {
  if (typeof content === "string") return false;
  const isTitle = (cell: string): boolean => isSynonym(cell, "scenario") && !/^(?:name|cases)$/.test(simplify(cell));
  return firstRows(content).some(({ cells }) => cells.some(isTitle) && !cells.some(isNumeral));
}

/** A sheet of scenarios has the header of arcs or of nodes. It is left out if another page gives those. */
function withoutScenarios(pages: readonly Page[], settings: Settings): Page[] {
  const others = pages.filter((page) => !hasScenarioColumn(page));
  const hasArcs = others.some((page) => claimToArcs(page) > 0);
  const hasNodes = others.some(
    ({ shape }) => shape?.holds === "nodes" || (shape?.holds === "matrix" && shape.isTableau),
  );
  return pages.filter((page) => {
    if (others.includes(page) || !(page.shape?.holds === "nodes" ? hasNodes : hasArcs)) return true;
    settings.warn(`${page.place} has a column of scenarios, so it is not part of the base problem`);
    return false;
  });
}

/** Picks the page of arcs or costs and those of nodes, and warns of tables that are left over. */
export function choosePages(all: readonly Page[], settings: Settings): { main: Page; nodes: Page[] } {
  const pages = withoutScenarios(all, settings);
  const main = mainPage(pages);
  const nodes = pages.filter(({ shape }) => shape?.holds === "nodes");
  for (const page of pages) {
    const isUsed = page === main || nodes.includes(page);
    if (isUsed && page.footnotes !== undefined) {
      at(page, settings, ({ warn }) => warn("this row and those below it are taken for notes", page.footnotes));
    }
    if (!isUsed && page.sheet?.rows.some((row) => row.some((cell) => typeof cell === "number"))) {
      settings.warn(`${page.place} has no header of arcs or of nodes, and was not used`);
    }
  }
  return { main, nodes };
}
