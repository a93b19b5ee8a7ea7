// The tables of a plan's report. A row is the position of an arc or of a node.
import type { TableArc, Tables } from "@millrace/io/tables";
import type { LaneSensitivity, PlannedFlows, PlannedNode } from "@millrace/planning";
import { type Column, ranked, tableLines } from "../report/table.js";
import { amount, amountFormat, rounded } from "../terminal/text.js";
import { ownColumns } from "./own-columns.js";

type Flows = PlannedFlows<TableArc>;

/** Enough to tell parallel lanes apart, and few enough for a terminal. */
const MOST_OWN_COLUMNS = 2;

export function laneColumns(tables: Tables): Column<number>[] {
  const { arcs } = tables.model;
  const own = ownColumns(tables).slice(0, MOST_OWN_COLUMNS);
  return [
    { heading: "from", isName: true, cell: (arc) => arcs[arc].from },
    { heading: "to", isName: true, cell: (arc) => arcs[arc].to },
    ...own.map(({ header, cell }) => ({
      heading: header,
      isName: true,
      cell: (arc: number) => String(cell(arc) ?? ""),
    })),
  ];
}

/** A matrix lists its rows first among the nodes. They are the demand if they are the shorter side. */
function pairColumns({ model: { nodes, arcs } }: Tables): Column<number>[] {
  const [row, column] = nodes[0].demand === undefined ? (["from", "to"] as const) : (["to", "from"] as const);
  return [
    { heading: "row", isName: true, cell: (arc) => arcs[arc][row] },
    { heading: "column", isName: true, cell: (arc) => arcs[arc][column] },
  ];
}

export function flowLines(tables: Tables, { arcs, exact }: Flows, maximize: boolean, top: number): string[] {
  const ranking = ranked(arcs.length, top, (arc) => arcs[arc].flow || undefined);
  if (ranking.count === 0) return ["", "No arc carries flow."];
  const format = amountFormat(exact);
  const noun = maximize ? "gain" : "cost";
  const total: Column<number> = { heading: noun, cell: (arc) => rounded(arcs[arc].totalCost) };
  if (tables.kind === "assignment") {
    return tableLines({ title: "Pairs", columns: [...pairColumns(tables), total], ...ranking });
  }
  const capacity: Column<number> = { heading: "capacity", cell: (arc) => amount(arcs[arc].arc.capacity ?? Infinity) };
  const state = (arc: number): string =>
    arcs[arc].full ? "full" : arcs[arc].flow === arcs[arc].arc.lower ? "at its minimum" : "";
  return tableLines({
    title: ranking.count > top ? "Largest flows" : "Flows",
    columns: [
      ...laneColumns(tables),
      { heading: "flow", cell: (arc) => format(arcs[arc].flow) },
      ...(arcs.some(({ arc }) => (arc.capacity ?? Infinity) < Infinity) ? [capacity] : []),
      { heading: `unit ${noun}`, cell: (arc) => amount(arcs[arc].arc.cost) },
      total,
      { heading: "", isName: true, cell: state },
    ],
    ...ranking,
  });
}

export function costRangeLines(
  tables: Tables,
  lanes: readonly LaneSensitivity[],
  { maximize, exact }: { readonly maximize: boolean; readonly exact: boolean },
): string[] {
  const format = amountFormat(exact);
  const noun = maximize ? "gain" : "cost";
  const ends = tables.kind === "assignment" ? pairColumns(tables) : laneColumns(tables);
  const end = (value: number): string => (Number.isFinite(value) ? format(value) : "any");
  return tableLines<LaneSensitivity>({
    title: `Unit ${noun}s at which this plan stays the best, changing one at a time`,
    columns: [
      ...ends.map((column) => ({ ...column, cell: ({ index }: LaneSensitivity) => column.cell(index) })),
      { heading: "flow", cell: ({ flow }) => format(flow) },
      { heading: "lowest", cell: ({ costRange }) => end(costRange.min) },
      { heading: "now", cell: ({ cost }) => amount(cost) },
      { heading: "highest", cell: ({ costRange }) => end(costRange.max) },
    ],
    rows: lanes,
    count: tables.model.arcs.length,
  });
}

/** Stock, then depots, then demand. Junctions have nothing to tell. */
export function nodeLines({ model }: Tables, { nodes, exact }: Flows, top: number): string[] {
  const format = amountFormat(exact);
  const given = model.nodes;
  const stated = (heading: string, field: "supply" | "demand" | "capacity" | "cost"): Column<number> => ({
    heading,
    cell: (node) => (given[node][field] === undefined ? "" : amount(given[node][field])),
  });
  const planned = (field: Exclude<keyof PlannedNode, "id">): Column<number> => ({
    heading: field,
    cell: (node) => format(nodes[node][field]),
  });
  const table = (title: string, columns: Column<number>[], score: (node: number) => number | undefined): string[] =>
    tableLines({
      title,
      columns: [{ heading: "node", isName: true, cell: (node) => given[node].id }, ...columns],
      ...ranked(given.length, top, score),
    });
  const isFull = (node: number): boolean => nodes[node].throughput === given[node].capacity;
  return [
    ...table("Stock", [stated("supply", "supply"), planned("supplied"), planned("unused")], (node) =>
      given[node].supply ? nodes[node].supplied : undefined,
    ),
    ...table(
      "Nodes with a capacity or a cost",
      [
        planned("throughput"),
        stated("capacity", "capacity"),
        stated("unit cost", "cost"),
        { heading: "", isName: true, cell: (node) => (isFull(node) ? "full" : "") },
      ],
      (node) => ((given[node].capacity ?? given[node].cost) === undefined ? undefined : nodes[node].throughput),
    ),
    ...table("Demand", [stated("demand", "demand"), planned("received"), planned("unmet"), planned("price")], (node) =>
      given[node].demand ? nodes[node].unmet : undefined,
    ),
  ];
}
