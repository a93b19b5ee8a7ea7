// A second table, of nodes and their supplies. It is read after the arcs, whose names it can then be checked against.
import { MillraceError } from "@millrace/core";
import { describeValue } from "@millrace/core/internal";
import { failAt, warnThrough } from "../faults.js";
import { textOf, withSource } from "../input/source.js";
import { HEAP_COST } from "../limits.js";
import { candidatesFor, listNames, NODE_VALUES } from "../model/columns.js";
import type { Draft } from "../model/draft.js";
import { NamedNodes, type NodeList } from "../model/node-list.js";
import { rejectMissingColumn } from "../model/pick-columns.js";
import { decimalSum, netSupply } from "../model/records.js";
import { Supplies } from "../model/supplies.js";
import type { Input, Settings } from "../options.js";
import { nameFromCell } from "./cells.js";
import type { Grid } from "./rows.js";
import { Table } from "./table.js";

/** A table without a name is the `nodeTable` option. */
export interface NodeTableInput {
  readonly name?: string;
  readonly content: Input | Grid;
}

export function isGrid(content: Input | Grid): content is Grid {
  return typeof content === "object" && content !== null && "forEachRow" in content;
}

/** Without any of the usual headers, the names may be in the first column, or in the first after an index. */
function leadingColumns({ header: { names } }: Table, settings: Settings): number[] {
  const values = NODE_VALUES.flatMap((field) => candidatesFor(field, names, settings));
  const others = [...names.keys()].filter((position) => !values.includes(position));
  return others.slice(0, names[others[0]] === "" ? 2 : 1);
}

/** Where the header leaves it open which column names the nodes, the one that has the most of the arcs' names. */
export function inferNodeColumn(table: Table, nodes: NodeList, settings: Settings): number | undefined {
  const usual = candidatesFor("node", table.header.names, settings);
  if (usual.length === 1 || settings.columns.node !== undefined) return undefined;
  const contenders = usual.length > 0 ? usual : leadingColumns(table, settings);
  const found = contenders.map(() => new Set<number>());
  let areAlike = true;
  table.forEach(({ cells }) => {
    const row = contenders.map((position) => nodes.find(nameFromCell(cells[position] ?? "")));
    for (const [i, node] of row.entries()) if (node >= 0) found[i].add(node);
    areAlike &&= row.every((node) => node === row[0]);
  });
  const most = found.reduce((size, set) => Math.max(size, set.size), 1);
  const best = contenders.filter((_, i) => found[i].size === most);
  return best.length === 1 || areAlike ? best[0] : undefined;
}

/** Returns whether the table has supplies. */
function chooseColumns(table: Table, nodes: NodeList, settings: Settings): boolean {
  const node = inferNodeColumn(table, nodes, settings);
  const columns = table.pickColumns(
    node === undefined ? { required: ["node"], optional: NODE_VALUES } : { known: { node }, optional: NODE_VALUES },
    settings,
  );
  if ((columns.supply ?? columns.demand) !== undefined) return true;
  const needsSupplies = settings.set.supply === undefined && settings.source === undefined;
  if (needsSupplies && table.header.names.length > 1) rejectMissingColumn("supply", table.header, columns);
  return false;
}

/** Gives the listed nodes the first ids, in the table's order. */
function renumber(draft: Draft, listed: Iterable<number>, { memory }: Settings): Int32Array {
  const names = draft.nodes.names();
  const nodes = new NamedNodes(memory);
  for (const node of listed) nodes.add(names[node], 0);
  const newId = Int32Array.from(names, (name) => nodes.add(name, 0));
  const { sources, targets, count } = draft.arcs;
  for (let arc = 0; arc < count; arc++) {
    sources[arc] = newId[sources[arc]];
    targets[arc] = newId[targets[arc]];
  }
  draft.nodes = nodes;
  return newId;
}

export const TOTAL: RegExp = /^(?:(?:grand )?totals?|sum|summe|gesamt):?$/i;

function isSumOf(amounts: Iterable<number>, total: number): boolean {
  let [sum, size] = [0, 0];
  for (const amount of amounts) [sum, size] = [sum + amount, size + Math.abs(amount)];
  return size > 0 && Math.abs(sum - total) <= 1e-9 * size;
}

/** The arcs' file named the first `knownCount` nodes. `earlier` has the net supplies from other tables. */
function readRows(
  table: Table,
  draft: Draft,
  knownCount: number,
  earlier: Map<number, number>,
  settings: Settings,
): Map<number, number> {
  const supplyOf = new Map<number, number>();
  const strangers: string[] = [];
  let firstStrangerLine = 0;
  let hasTotal = false;
  table.forEach((row) => {
    const name = table.name(row, "node");
    const supply = netSupply((field) => table.number(row, field), row.line);
    if (!hasTotal && TOTAL.test(name) && draft.nodes.find(name) < 0 && isSumOf(supplyOf.values(), supply)) {
      settings.warn(`the row ${describeValue(name)} adds up those above it, and was not used`, row.line);
      hasTotal = true;
      return;
    }
    const node = draft.nodes.add(name, row.line);
    if (supplyOf.has(node)) failAt(row.line, "INVALID_VALUE", `node ${describeValue(name)} is listed twice`);
    if ((earlier.get(node) ?? 0) * supply > 0) {
      const what = supply > 0 ? "supply" : "demand";
      failAt(row.line, "INVALID_VALUE", `node ${describeValue(name)} has a ${what} in an earlier table too`);
    }
    settings.memory.take(HEAP_COST.node, row.line);
    supplyOf.set(node, supply);
    if (node < knownCount || supply === 0) return;
    strangers.push(name);
    firstStrangerLine ||= row.line;
  });
  if (strangers.length > 0) {
    settings.warn(
      `no arc touches ${listNames(strangers)}, despite a supply or demand; check the spelling`,
      firstStrangerLine,
    );
  }
  return supplyOf;
}

/** Runs `read` with errors and warnings that say which node table they are about. */
function aboutNodeTable<Result>(
  name: string | undefined,
  outer: Settings,
  read: (settings: Settings) => Result,
): Result {
  const [field, prefix] = ["nodeTable", name === undefined ? "node table, " : `${name}: `];
  const warn = warnThrough((warning) => outer.onWarning?.({ ...warning, message: prefix + warning.message, field }));
  try {
    return read({ ...outer, warn });
  } catch (error) {
    if (!(error instanceof MillraceError) || error.line === undefined) throw error;
    throw new MillraceError(error.code, prefix + error.message, { line: error.line, field });
  }
}

/** Of `--column supply=…` and `--column demand=…`, each of several tables may have only one. */
function withOwnColumns(table: Table, settings: Settings): Settings {
  const lacking = NODE_VALUES.filter((field) => candidatesFor(field, table.header.names, settings).length === 0);
  if (lacking.length !== 1) return settings;
  const { [lacking[0]]: _, ...columns } = settings.columns;
  return { ...settings, columns };
}

function openTable(content: Input | Grid, settings: Settings, arcTable: Table | undefined): Table {
  const cells = isGrid(content) ? content : withSource(content, settings, (source) => textOf(source, settings));
  return new Table(cells, ["node", ...NODE_VALUES], settings, arcTable);
}

/** Their supplies replace any that the draft has. */
export function applyNodeTables(
  inputs: readonly NodeTableInput[],
  draft: Draft,
  outer: Settings,
  arcTable: Table | undefined,
): void {
  if (inputs.length === 0) return;
  const knownCount = draft.nodes.count;
  const supplyOf = new Map<number, number>();
  let hasSupplies = false;
  for (const { name, content } of inputs) {
    aboutNodeTable(name, outer, (settings) => {
      const table = openTable(content, settings, arcTable);
      if (chooseColumns(table, draft.nodes, inputs.length > 1 ? withOwnColumns(table, settings) : settings))
        hasSupplies = true;
      const listed = readRows(table, draft, knownCount, supplyOf, settings);
      if (listed.size === 0) table.warnOfNoRows();
      for (const [node, supply] of listed) supplyOf.set(node, decimalSum(supplyOf.get(node) ?? 0, supply));
    });
  }
  // Other formats have an order of their own.
  const newId = arcTable === undefined ? undefined : renumber(draft, supplyOf.keys(), outer);
  if (!hasSupplies) return;
  draft.supplies = new Supplies();
  for (const [node, supply] of supplyOf) draft.supplies.set(newId?.[node] ?? node, supply);
}
