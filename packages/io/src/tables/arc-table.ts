import type { Network } from "@millrace/core";
import { readArcTable } from "../csv/read.js";
import type { Table } from "../csv/table.js";
import { finish } from "../model/finish.js";
import { isClosedByZone } from "../model/terminals.js";
import type { Settings } from "../options.js";
import { assembleNetwork } from "../read-network.js";
import type { Page } from "./pages.js";
import type { Cell } from "./sheet.js";
import { cellsOf, KEPT_COST, sourceOf } from "./sources.js";
import type { TableArc, TableModel, TableSource, Tables } from "./types.js";

export type WithTwins = Pick<Tables, "twins">;

export interface WithZones {
  /** The names of the zones that are still open, since what starts and ends there is in a node table. */
  readonly zones?: readonly string[];
}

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
export function readNetworkPage(
  { content }: Page,
  hasAmounts: boolean,
  settings: Settings,
): TableModel & WithTwins & WithZones {
  let zoneCount = 0;
  const network = assembleNetwork(content, [], settings, (draft) => {
    if (hasAmounts) [zoneCount, draft.zoneCount] = [draft.zoneCount ?? 0, 0];
  });
  const arcs = arcsOf(network, settings);
  const supplies = Array.from(hasAmounts ? [] : (network.supply ?? []));
  const nodes = supplies.flatMap((net, node) => {
    const id = String(network.names[node]);
    return net === 0 ? [] : net > 0 ? { id, supply: net } : { id, demand: -net };
  });
  return { nodes, arcs, twins: network.graph.twins, zones: network.names.slice(0, zoneCount) };
}

/** Gives capacity 0 to the arcs that would take goods through a zone. */
export function closeZonesOfModel({ nodes, arcs }: TableModel, zones: readonly string[]): void {
  if (zones.length === 0) return;
  const surplus = new Map(zones.map((zone) => [zone, 0]));
  for (const { id, supply = 0, demand = 0 } of nodes) if (surplus.has(id)) surplus.set(id, supply - demand);
  for (const arc of arcs) if (isClosedByZone(surplus.get(arc.from), surplus.get(arc.to))) arc.capacity = 0;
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
