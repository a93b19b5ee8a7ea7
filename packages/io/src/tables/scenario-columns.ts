// Finds a table of scenarios in a file, and its columns by their headers.
import { MillraceError } from "@millrace/core";
import { describeValue, didYouMean, nearestWord } from "@millrace/core/internal";
import { failAt } from "../faults.js";
import { type ColumnField, type Columns, candidatesFor, type Header, listNames, simplify } from "../model/columns.js";
import type { Settings } from "../options.js";
import { NODE_FIELDS, type NodeField, plannersField } from "./node-headers.js";
import { hasScenarioColumn, type Page } from "./pages.js";

export type ValueField = NodeField | "lower";

export interface ValueColumn {
  readonly position: number;
  readonly field: ValueField;
  /** Absent for a cost or a capacity, which is that of whatever the row names. */
  readonly of: "arc" | "node" | undefined;
}

export const KEY_FIELDS: readonly ColumnField[] = ["scenario", "from", "to", "arc", "node"];
export const VALUE_FIELDS: readonly ValueField[] = [...NODE_FIELDS, "lower"];

/** A text file is the table. In a workbook it is the sheet with a column of scenarios. */
export function scenarioPage(pages: readonly Page[]): Page {
  if (pages.length === 1) return pages[0];
  const found = pages.filter(hasScenarioColumn);
  if (found.length === 1) return found[0];
  if (found.length === 0) throw new MillraceError("MISSING_VALUE", 'no sheet that is shown has a column "scenario"');
  const rivals = found.map(({ place }) => place).join(" and ");
  throw new MillraceError("AMBIGUOUS_INPUT", `${rivals} could each hold the scenarios; hide or remove all but one`);
}

/** The columns that say which scenario a row is part of, and which arc or node it edits. */
export function keyColumns({ names, line }: Header, settings: Settings): Columns {
  const columns: Columns = {};
  const free = [...names];
  for (const field of KEY_FIELDS) {
    const found = candidatesFor(field, free, settings);
    if (found.length > 1) {
      const rivals = listNames(found.map((position) => names[position]));
      failAt(line, "AMBIGUOUS_INPUT", `the columns ${rivals} could each hold "${field}"; call one of them that`);
    }
    if (found.length === 0) continue;
    columns[field] = found[0];
    free[found[0]] = "";
  }
  const lacks = (what: string): never =>
    failAt(line, "MISSING_VALUE", `no column holds ${what}; the columns are ${listNames(names)}`);
  if (columns.scenario === undefined) lacks('"scenario"');
  if ((columns.from === undefined) !== (columns.to === undefined))
    lacks(columns.from === undefined ? '"from"' : '"to"');
  if ((columns.from ?? columns.arc ?? columns.node) === undefined) lacks('"from" and "to", "arc" or "node"');
  return columns;
}

function valueColumn(header: string, position: number, settings: Settings): ValueColumn | undefined {
  const name = simplify(header).replace(/^new/, "");
  const usual = VALUE_FIELDS.find((field) => candidatesFor(field, [name], settings).length > 0);
  const field = usual ?? plannersField(name);
  if (field === undefined) return undefined;
  if (usual === "cost" || usual === "capacity") return { position, field, of: undefined };
  return { position, field, of: field === "lower" ? "arc" : "node" };
}

/** The columns of new values. It warns of those that are left over. */
export function valueColumns({ names, line }: Header, keys: Columns, settings: Settings): ValueColumn[] {
  const others = [...names.entries()].filter(([position, name]) => name && !Object.values(keys).includes(position));
  const columns = others.flatMap(([position, name]) => valueColumn(name, position, settings) ?? []);
  for (const [position, name] of others) {
    if (columns.some((column) => column.position === position)) continue;
    settings.warn(`the column ${describeValue(name)} was not used${didYouMean(nearestWord(name, VALUE_FIELDS))}`, line);
  }
  if (columns.length === 0)
    failAt(line, "MISSING_VALUE", `no column holds new values, such as "capacity", "cost" or "demand"`);
  return columns;
}
