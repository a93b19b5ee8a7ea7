import type { Network } from "@millrace/core";
import { explainSlack } from "@millrace/planning";
import type { Question } from "../questions/question.js";
import { type Optimal, objectiveOf } from "../questions/result.js";
import { amount, amountFormat, listed, rounded } from "../terminal/text.js";
import { bottleneckLines } from "./bottlenecks.js";
import { capacityColumns, endColumns, valueColumn } from "./columns.js";
import type { ReportOptions } from "./run.js";
import { slackLines } from "./slack.js";
import { type Column, ranked, tableLines } from "./table.js";

export function optimalHeadline({ network, limit, sources, sinks, maximize }: Question, result: Optimal): string[] {
  const { objective, objectiveExact } = objectiveOf(result);
  const shown = (value: number, digits: string): string => (result.exact ? digits : amount(value));
  const total = `${maximize ? "greatest " : ""}total cost ${shown(objective, objectiveExact)}`;
  const lines: string[] = [];
  if ("value" in result) {
    const [source, sink] = [sources, sinks].map((nodes) => listed(nodes.map((node) => network.names[node])));
    const what = result.value === limit ? "flow" : "maximum flow";
    const sent = `${what} ${shown(result.value, result.valueExact)} from ${source} to ${sink}`;
    lines.push(`Optimal: ${sent}${"totalCost" in result ? `, ${total}` : ""}`);
  } else if ("shipped" in result) {
    lines.push(`Optimal: ${shown(result.shipped, result.shippedExact)} shipped, the most possible, ${total}`);
  } else lines.push(`Optimal: ${total}`);
  return [...lines, ...roundingLines(result)];
}

export function roundingLines({ errorBound }: { readonly errorBound?: number }): string[] {
  if (!errorBound) return [];
  return [`Some numbers were rounded; the true optimum is within ${Number(errorBound.toPrecision(2))}.`];
}

function flowLines(network: Network, result: Optimal, top: number): string[] {
  const { flow } = result;
  const { capacity, lower, cost } = network;
  const ranking = ranked(flow.length, top, (arc) => Math.abs(flow[arc]) || undefined);
  if (ranking.count === 0) return ["", "No arc carries flow."];
  const state = (arc: number): string =>
    flow[arc] === capacity[arc] ? "full" : flow[arc] === lower?.[arc] ? "at its minimum" : "";
  const format = amountFormat(result.exact);
  const costs: Column<number>[] =
    cost !== undefined && "totalCost" in result
      ? [...valueColumn("unit cost", cost, format), { heading: "cost", cell: (arc) => rounded(cost[arc] * flow[arc]) }]
      : [];
  return tableLines({
    title: ranking.count > top ? "Largest flows" : "Flows",
    columns: [
      ...endColumns(network),
      ...valueColumn("flow", flow, format),
      ...valueColumn("capacity", capacity, format),
      ...costs,
      { heading: "", isName: true, cell: state },
    ],
    ...ranking,
  });
}

/** The arcs of the cut that keeps more from being sent. There are none if the supply or the demand ran out first. */
function limitingArcs(network: Network, result: Optimal): number[] {
  if ("cutArcs" in result) return result.cutArcs;
  if (!("sourceSide" in result)) return [];
  if ("shipped" in result) {
    const kinds = explainSlack(network, result).map(({ kind }) => kind);
    if (!kinds.includes("unmet") || !kinds.includes("unused")) return [];
  }
  const { sources, targets, nodeCount } = network.graph;
  const side = new Uint8Array(nodeCount);
  for (const node of result.sourceSide ?? []) side[node] = 1;
  const arcs: number[] = [];
  for (let arc = 0; arc < sources.length; arc++) if (side[sources[arc]] > side[targets[arc]]) arcs.push(arc);
  return arcs;
}

/** Widest first. */
export function limitLines(
  title: string,
  arcs: readonly number[],
  network: Network,
  top: number,
  columns: Column<number>[] = capacityColumns(network),
): string[] {
  const { rows, count } = ranked(arcs.length, top, (position) => network.capacity[arcs[position]]);
  return tableLines({ title, columns, rows: rows.map((position) => arcs[position]), count });
}

export function optimalDetails(question: Question, result: Optimal, options: ReportOptions): string[] {
  const { network } = question;
  const { top } = options;
  const limiting = limitingArcs(network, result);
  const flows = flowLines(network, result, top);
  const cut = limitLines("Arcs that limit the amount (a minimum cut)", limiting, network, top);
  if ("totalCost" in result) {
    const slack = "value" in result ? [] : slackLines(network, result, top);
    return [...flows, ...slack, ...cut, ...bottleneckLines(question, result, limiting, options)];
  }
  const hint = network.cost ? ["", "Costs played no part; --min-cost finds the cheapest maximum flow."] : [];
  return [...flows, ...cut, ...hint];
}
