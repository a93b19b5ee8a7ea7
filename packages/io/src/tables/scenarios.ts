// A table with a row for each edit: the scenario's name, an arc or a node, and its new values.
import { MillraceError, type Network } from "@millrace/core";
import { describeValue } from "@millrace/core/internal";
import { nameFromCell } from "../csv/cells.js";
import type { Row } from "../csv/rows.js";
import { Table } from "../csv/table.js";
import { failAt } from "../faults.js";
import type { ColumnField } from "../model/columns.js";
import { canonicalName } from "../model/node-list.js";
import { netSupply } from "../model/records.js";
import { parseNumber } from "../numbers.js";
import { type Settings, settle, TEXT_OPTIONS } from "../options.js";
import { at, pagesOf, placedMessage } from "./pages.js";
import {
  KEY_FIELDS,
  keyColumns,
  scenarioPage,
  VALUE_FIELDS,
  type ValueColumn,
  type ValueField,
  valueColumns,
} from "./scenario-columns.js";
import { Targets } from "./scenario-targets.js";
import { KEPT_COST } from "./sources.js";
import type { TableFile, TableNode, Tables, TablesOptions } from "./types.js";

/** One that has a bad row has the fault in place of its edits. */
export type TableScenario<NodeEdit> =
  | { name: string; edits: ({ arc: number; cost?: number; capacity?: number; lower?: number } | NodeEdit)[] }
  | { name: string; error: string };

export type ScenarioTableOptions = Pick<
  TablesOptions,
  "decimal" | "delimiter" | "encoding" | "memoryBytes" | "onWarning"
>;

type Values = Partial<Record<ValueField, number>>;

interface Draft {
  readonly arcs: Map<number, Values>;
  readonly nodes: Map<number, Values>;
  error?: string;
}

function addValue(values: Values, field: ValueField, value: number, line: number): void {
  const earlier = values[field] ?? value;
  if (earlier !== value)
    failAt(line, "AMBIGUOUS_INPUT", `the scenario gives this ${field} twice, as ${earlier} and ${value}`);
  values[field] = value;
}

function addValues(edits: Map<number, Values>, id: number, values: Values, line: number): void {
  const all = edits.get(id) ?? {};
  edits.set(id, all);
  for (const [field, value] of Object.entries(values)) addValue(all, field as ValueField, value, line);
}

class ScenarioRows {
  readonly #table: Table;
  readonly #columns: readonly ValueColumn[];
  readonly #targets: Targets;
  readonly #isPlan: boolean;

  constructor(table: Table, targets: Targets, isPlan: boolean, settings: Settings) {
    const keys = keyColumns(table.header, settings);
    this.#columns = valueColumns(table.header, keys, settings);
    // The table looks for its decimal mark in the columns that it knows.
    table.columns = { ...keys, ...Object.fromEntries(this.#columns.map(({ field, position }) => [field, position])) };
    this.#table = table;
    this.#targets = targets;
    this.#isPlan = isPlan;
  }

  /** A row with only a name adds no edit, which gives a scenario that is the base. */
  addTo({ arcs, nodes }: Draft, row: Row): void {
    const { line } = row;
    const [from, to, position, node] = (["from", "to", "arc", "node"] as const).map((field) => this.#text(row, field));
    const isOfArc = from + to + position !== "";
    if (isOfArc && node !== "")
      failAt(line, "AMBIGUOUS_INPUT", "the row names both an arc and a node; give each a row");
    if (isOfArc) {
      const arc = this.#targets.arc(from, to, position, line);
      const values = this.#values(row, "arc");
      addValues(arcs, arc, values, line);
      // As in a table of arcs, an undirected edge has one cost and one capacity, and a lower bound holds one way.
      const twin = this.#targets.graph.twins?.[arc] ?? -1;
      const { lower: _, ...bothWays } = values;
      if (twin >= 0 && Object.keys(bothWays).length > 0) addValues(arcs, twin, bothWays, line);
    } else if (node !== "") addValues(nodes, this.#targets.node(node, line), this.#nodeValues(row), line);
    else if (this.#columns.some((column) => row.cells[column.position])) {
      failAt(line, "MISSING_VALUE", "the row has a new value, but names no arc and no node");
    }
  }

  #text({ cells }: Row, field: ColumnField): string {
    const cell = cells[this.#table.columns[field] ?? -1] ?? "";
    return nameFromCell(cell);
  }

  #values(row: Row, owner: "arc" | "node"): Values {
    const values: Values = {};
    for (const { position, field, of = owner } of this.#columns) {
      const cell = row.cells[position] ?? "";
      const mayBeInfinite = this.#isPlan && (field === "supply" || field === "shortageCost");
      if (cell === "") continue;
      const header = describeValue(this.#table.header.names[position]);
      // A dash is a spreadsheet's 0, but here it may as well mean "as it is".
      if (cell === "-")
        failAt(row.line, "AMBIGUOUS_INPUT", `write 0 in place of "-" under ${header}, or nothing for no change`);
      const value =
        mayBeInfinite && parseNumber(cell) === Infinity ? Infinity : this.#table.numberAt(row, position, field);
      if (value === undefined) continue;
      if (of !== owner)
        failAt(row.line, "INVALID_VALUE", `the column ${header} is for ${of}s, not for this row's ${owner}`);
      addValue(values, field, value, row.line);
    }
    if (Object.keys(values).length === 0) failAt(row.line, "MISSING_VALUE", "the row has no new value");
    return values;
  }

  /** As in a table of nodes, a negative supply is a demand. */
  #nodeValues(row: Row): Values {
    const values = this.#values(row, "node");
    const { supply = 0, demand = 0, ...limits } = values;
    if (this.#isPlan && supply >= 0 && demand >= 0) return values;
    const net = netSupply((field) => (field === "supply" ? supply : demand), row.line);
    if (this.#isPlan) return { ...limits, supply: Math.max(0, net), demand: Math.max(0, -net) };
    if (Object.keys(limits).length === 0) return { supply: net };
    return failAt(row.line, "INVALID_VALUE", "a node has a capacity, a cost or a shortage cost only in a plan");
  }
}

function readDrafts(table: Table, rows: ScenarioRows, settings: Settings): Map<string, Draft> {
  const drafts = new Map<string, Draft>();
  table.forEach((row) => {
    settings.memory.take(KEPT_COST.record, row.line);
    const name = canonicalName(table.name(row, "scenario"));
    const draft: Draft = drafts.get(name) ?? { arcs: new Map(), nodes: new Map() };
    drafts.set(name, draft);
    try {
      rows.addTo(draft, row);
    } catch (error) {
      if (!(error instanceof MillraceError)) throw error;
      draft.error ??= error.message;
    }
  });
  if (drafts.size === 0) table.warnOfNoRows();
  return drafts;
}

/**
 * Reads the scenarios for a network or a plan's tables, as `solveScenarios` and `planScenarios` take them. They come in
 * the order of their first rows. A bad row spoils only its scenario, and a fault of the whole table throws.
 */
export function readScenarios(
  file: TableFile,
  base: Network,
  options?: ScenarioTableOptions,
): TableScenario<{ node: number; supply: number }>[];
export function readScenarios(
  file: TableFile,
  base: Tables,
  options?: ScenarioTableOptions,
): TableScenario<{ node: string } & Omit<TableNode, "id">>[];
export function readScenarios(
  file: TableFile,
  base: Network | Tables,
  options: ScenarioTableOptions = {},
): TableScenario<{ node: number | string }>[] {
  const outer = settle(options, ["memoryBytes", ...TEXT_OPTIONS]);
  const [targets, isPlan] = [new Targets(base), "model" in base];
  const page = scenarioPage(pagesOf(file, 0, outer));
  const drafts = at(page, outer, (settings) => {
    if (page.footnotes !== undefined) settings.warn("this row and those below it are taken for notes", page.footnotes);
    const table = new Table(page.content, [...KEY_FIELDS, ...VALUE_FIELDS], settings);
    return readDrafts(table, new ScenarioRows(table, targets, isPlan, settings), settings);
  });
  return Array.from(drafts, ([name, { arcs, nodes, error }]) => {
    if (error !== undefined) return { name, error: placedMessage(page, error) };
    const ofArcs = Array.from(arcs, ([arc, values]) => ({ arc, ...values }));
    const ofNodes = Array.from(nodes, ([node, values]) => ({ node: isPlan ? targets.names[node] : node, ...values }));
    return { name, edits: [...ofArcs, ...ofNodes] };
  });
}
