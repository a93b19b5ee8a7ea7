import type { Network } from "@millrace/core";
import { readArcTable } from "../csv/read.js";
import type { Table } from "../csv/table.js";
import { finish } from "../model/finish.js";
import type { Settings } from "../options.js";
import { assembleNetwork } from "../read-network.js";
import type { Page } from "./pages.js";
import type { Cell } from "./sheet.js";
import { cellsOf, KEPT_COST, sourceOf } from "./sources.js";
import type { TableArc, TableModel, TableSource, Tables } from "./types.js";

export type WithTwins = Pick<Tables, "twins">;

function arcsOf({ graph, names, capacity, lower, cost }: Network, settings: Settings): TableArc[] {
  settings.memory.take(KEPT_COST.record * capacity.length, 1);
  if (cost === undefined) settings.warn("the arcs have no costs, so all are taken to be free");
  return Array.from(capacity, (limit, i) => {
    const arc: TableArc = {
      from: String(names[graph.source(i)]),
      to: String(names[graph.target(i)]),
      cost: cost?.[i] ?? 0,
    };
    if (limit !== Infinity) arc.capacity = limit;
    if (lower?.[i]) arc.lower = lower[i];
    return arc;
  });
}

/** A network in another format. Its own supplies count unless a node table `hasAmounts`. */
export function readNetworkPage({ content }: Page, hasAmounts: boolean, settings: Settings): TableModel & WithTwins {
  const network = assembleNetwork(content, [], settings);
  const arcs = arcsOf(network, settings);
  const supplies = Array.from(hasAmounts ? [] : (network.supply ?? []));
  const nodes = supplies.flatMap((net, node) => {
    const id = String(network.names[node]);
    return net === 0 ? [] : net > 0 ? { id, supply: net } : { id, demand: -net };
  });
  return { nodes, arcs, twins: network.graph.twins };
}

export function readArcPage(
  page: Page,
  settings: Settings,
): { arcs: TableArc[]; source: TableSource; table: Table } & WithTwins {
  const { draft, table } = readArcTable(page.content, settings);
  const network = finish(draft, settings);
  const arcs = arcsOf(network, settings);
  const rows: (readonly Cell[])[] = [];
  table.forEach((row) => {
    settings.memory.take(KEPT_COST.cell * row.cells.length, row.line);
    rows.push(cellsOf(page, row));
  });
  // The reverse of an undirected edge gets a row of its own.
  const { from = 0, to = 1 } = table.columns;
  const edges = settings.undirected ? [...rows.keys()] : draft.twoWay;
  for (const edge of edges) {
    const row = [...rows[edge]];
    [row[from], row[to]] = [row[to], row[from]];
    rows.push(row);
  }
  return { arcs, twins: network.graph.twins, table, source: sourceOf(page, table, rows, [...rows.keys()]) };
}
