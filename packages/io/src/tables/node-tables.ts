// Tables of nodes, which add up to one record for each node.
import { describeValue } from "@millrace/core/internal";
import { inferNodeColumn, TOTAL } from "../csv/node-table.js";
import { firstRows, gridsOf, type Row } from "../csv/rows.js";
import { Table } from "../csv/table.js";
import { failAt } from "../faults.js";
import { candidatesFor } from "../model/columns.js";
import { canonicalName, type NodeList, suggestNode } from "../model/node-list.js";
import { rejectMissingColumn } from "../model/pick-columns.js";
import { decimalSum, netSupply } from "../model/records.js";
import type { Settings } from "../options.js";
import { readAmount } from "./amounts.js";
import { NODE_FIELDS, type NodeField, nodeColumnsIn } from "./node-headers.js";
import type { Page } from "./pages.js";
import type { Cell } from "./sheet.js";
import { cellsOf, KEPT_COST, sourceOf } from "./sources.js";
import type { TableNode, TableSource } from "./types.js";

type Values = Omit<TableNode, "id">;

/** The settings under which the reader of lists finds a node's fields, in the row that names the most of them. */
function settingsFor({ content }: Page, outer: Settings): Settings {
  const grids = typeof content === "string" ? gridsOf(content, outer) : [content];
  const count = (row: Row): number => Object.values(nodeColumnsIn(row.cells, outer)).filter(Boolean).length;
  const rows = grids.flatMap((grid) => (grid.delimiter === " " && grids.length > 1 ? [] : firstRows(grid)));
  const { cells } = rows.reduce((best, row) => (count(row) > count(best) ? row : best), {
    cells: [],
    line: 0,
    share: 0,
  });
  const plain = { ...outer, set: {}, columns: {} };
  // A field with a usual header is left to that reader, which refuses two such columns.
  const named = Object.entries(nodeColumnsIn(cells, outer)).filter(([field, name]) => {
    const usual = candidatesFor(field as NodeField, cells, plain);
    const isChosen = Object.values(outer.columns).includes(name);
    return name !== undefined && (isChosen || usual.length === 0 || (usual.length === 1 && field !== "node"));
  });
  return { ...plain, columns: Object.fromEntries(named) };
}

function openTable(page: Page, names: NodeList, outer: Settings, companion: Table | undefined): Table {
  const settings = settingsFor(page, outer);
  const table = new Table(page.content, ["node", ...NODE_FIELDS], settings, companion);
  const node = inferNodeColumn(table, names, settings);
  const columns = table.pickColumns({
    ...(node === undefined ? { required: ["node"] } : { known: { node } }),
    optional: NODE_FIELDS,
  });
  const hasValues = NODE_FIELDS.some((field) => columns[field] !== undefined);
  if (!hasValues && table.header.names.length > 1) rejectMissingColumn("supply", table.header, columns);
  return table;
}

function valuesOf(table: Table, row: Row): Values {
  const values: Values = {};
  for (const field of NODE_FIELDS) {
    const position = table.columns[field];
    const value = position === undefined ? undefined : readAmount(table, row, position, field);
    if (value !== undefined && !(field === "capacity" && value === Infinity)) values[field] = value;
  }
  const { supply = 0, demand = 0, ...limits } = values;
  if (supply >= 0 && demand >= 0) return values;
  const net = netSupply((field) => (field === "supply" ? supply : demand), row.line);
  return { ...(net > 0 ? { supply: net } : { demand: -net }), ...limits };
}

function addValues(node: TableNode, values: Values, line: number, { warn }: Settings): void {
  for (const [field, value] of Object.entries(values) as [NodeField, number][]) {
    const earlier = node[field];
    const finding = (): string => `${describeValue(node.id)} already has a ${field} of ${earlier}`;
    if (field === "supply" || field === "demand") {
      if (earlier && value) warn(`${finding()}; the amounts are added, here and below`, line, "added");
      node[field] = Number.isFinite(value + (earlier ?? 0)) ? decimalSum(earlier ?? 0, value) : Infinity;
    } else if (earlier === undefined || earlier === value) node[field] = value;
    else failAt(line, "INVALID_VALUE", `${finding()}, from another table`);
  }
}

export class NodeRecords {
  readonly nodes: TableNode[];
  readonly #positions: Map<string, number>;

  constructor(nodes: TableNode[] = []) {
    this.nodes = nodes;
    this.#positions = new Map(nodes.map(({ id }, position) => [id, position]));
  }

  /** `names` are those of the arcs' ends, and `companion` is their table. */
  read(page: Page, names: NodeList, settings: Settings, companion: Table | undefined): { source: TableSource } {
    const table = openTable(page, names, settings, companion);
    const rows: (readonly Cell[])[] = [];
    const records: number[] = [];
    const listed = new Set<string>();
    table.forEach((row) => {
      const { line } = row;
      settings.memory.take(KEPT_COST.record + KEPT_COST.cell * row.cells.length, line);
      rows.push(cellsOf(page, row));
      const id = canonicalName(table.name(row, "node"));
      const isStranger = names.find(id) < 0;
      if (isStranger && TOTAL.test(id)) {
        settings.warn(`the row ${describeValue(id)} is taken for a total, and was not used`, line);
        records.push(-1);
        return;
      }
      if (listed.has(id)) failAt(line, "INVALID_VALUE", `node ${describeValue(id)} is listed twice`);
      listed.add(id);
      const values = valuesOf(table, row);
      if (isStranger && (values.supply || values.demand)) failAt(line, "UNKNOWN_NODE", describeStranger(names, id));
      // A misspelt depot would lose its limit.
      if (isStranger && Object.keys(values).length > 0) settings.warn(describeStranger(names, id), line, "stranger");
      records.push(this.#add(id, values, line, settings));
    });
    if (rows.length === 0) table.warnOfNoRows();
    return { source: sourceOf(page, table, rows, records) };
  }

  #add(id: string, values: Values, line: number, settings: Settings): number {
    const position = this.#positions.get(id) ?? this.nodes.push({ id }) - 1;
    this.#positions.set(id, position);
    addValues(this.nodes[position], values, line, settings);
    return position;
  }
}

function describeStranger(names: NodeList, id: string): string {
  return `no arc touches ${describeValue(id)}${suggestNode(names, id)}`;
}
