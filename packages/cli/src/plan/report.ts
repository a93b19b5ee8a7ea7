// The report of `plan` for a person.
import type { TableArc, Tables } from "@millrace/io/tables";
import {
  type InfeasiblePlan,
  type OptimalPlan,
  type PlanLimit,
  type PlannedFlows,
  type PlanOptions,
  type PlanResult,
  planSensitivity,
} from "@millrace/planning";
import { CompensatedSum } from "@millrace/solver-kit";
import type { Timing } from "../answer-json.js";
import { OUT_OF_TIME, sensitivityTimeMs, worthLines } from "../report/bottlenecks.js";
import { roundingLines } from "../report/optimal.js";
import { failureLine, runLine } from "../report/run.js";
import { type Column, ranked, tableLines } from "../report/table.js";
import { amount, listed, rounded } from "../terminal/text.js";
import { costRangeLines, flowLines, laneColumns, nodeLines } from "./report-tables.js";

export interface PlanRun {
  readonly tables: Tables;
  readonly nodeCount: number;
  readonly options: PlanOptions;
  readonly timing: Timing;
  /** The most rows in each table. */
  readonly top: number;
}

const LIMIT_NAMES: Readonly<Record<PlanLimit["kind"], string>> = {
  lane: "capacity of",
  minimum: "minimum of",
  depot: "capacity of",
  stock: "stock at",
  demand: "demand at",
};

const LIMIT_COLUMNS: readonly Column<PlanLimit>[] = [
  { heading: "limit", isName: true, cell: ({ kind, name }) => `${LIMIT_NAMES[kind]} ${name}` },
  { heading: "amount", cell: (limit) => amount(limit.amount) },
];

function sumOf<Item>(items: readonly Item[], term: (item: Item, position: number) => number): number {
  const sum = new CompensatedSum();
  for (const [position, item] of items.entries()) sum.add(term(item, position));
  return sum.value;
}

/** The total, and what it is made of when the arcs are not all of it. */
function totalOf({ tables, options }: PlanRun, plan: PlannedFlows<TableArc>): string {
  const total = `total ${options.maximize ? "gain" : "cost"} ${plan.exact ? plan.totalCostExact : amount(plan.totalCost)}`;
  const { nodes } = tables.model;
  const others = Object.entries({
    "at nodes": sumOf(nodes, ({ cost = 0 }, node) => cost * plan.nodes[node].throughput),
    "for shortages": sumOf(nodes, ({ shortageCost = 0 }, node) => shortageCost * plan.nodes[node].unmet || 0),
  }).flatMap(([where, cost]) => (cost === 0 ? [] : [`${rounded(cost)} ${where}`]));
  if (others.length === 0) return total;
  const onArcs = `${rounded(sumOf(plan.arcs, ({ totalCost }) => totalCost))} on arcs`;
  return `${total} (${options.maximize ? `${onArcs}, less ${listed(others)}` : listed([onArcs, ...others])})`;
}

/** What an assignment leaves over says more than its stock does. */
function outcomeOf({ tables }: PlanRun, plan: OptimalPlan<TableArc>): string[] {
  if (tables.kind !== "assignment") return plan.message === "" ? [] : [plan.message];
  const idle = plan.nodes.filter(({ unused }) => unused > 0).map(({ id }) => String(id));
  return idle.length === 0 ? [] : [`Left without a partner: ${listed(idle)}.`];
}

/** Of the arcs that carry most. An assignment has no capacity that could be raised. */
function sensitivityLines({ tables, options, timing, top }: PlanRun, plan: OptimalPlan<TableArc>): string[] {
  const style = { maximize: options.maximize === true, exact: plan.exact };
  const { status, arcs, limits } = planSensitivity(tables.model, plan, {
    maximize: style.maximize,
    arcs: ranked(plan.arcs.length, top, (arc) => plan.arcs[arc].flow).rows,
    top: tables.kind === "assignment" ? 0 : top,
    timeLimitMs: sensitivityTimeMs(timing, options.timeLimitMs),
  });
  return [
    ...costRangeLines(tables, arcs, style),
    ...worthLines(limits, "Limits where more", LIMIT_COLUMNS, style),
    ...(status === "stopped" ? OUT_OF_TIME : []),
  ];
}

function optimalDetails(run: PlanRun, plan: OptimalPlan<TableArc>): string[] {
  const { tables, options, top } = run;
  return [
    ...flowLines(tables, plan, options.maximize === true, top),
    ...(tables.kind === "assignment" ? [] : nodeLines(tables, plan, top)),
    ...sensitivityLines(run, plan),
  ];
}

function infeasibleDetails(run: PlanRun, { short, causes, bestEffort }: InfeasiblePlan<TableArc>): string[] {
  const { tables, options, top } = run;
  const columns: Column<(typeof short)[number]>[] = [
    { heading: "node", isName: true, cell: ({ id }) => String(id) },
    { heading: "demand", cell: ({ demand }) => amount(demand) },
    { heading: "unmet", cell: ({ unmet }) => amount(unmet) },
  ];
  const lines = [
    ...tableLines({ title: "Who goes short", columns, rows: short.slice(0, top), count: short.length }),
    ...tableLines({
      title: "What causes it",
      columns: LIMIT_COLUMNS,
      rows: causes.slice(0, top),
      count: causes.length,
    }),
  ];
  if (bestEffort === undefined) return lines;
  const lead = `Of the plans that deliver the most, the ${options.maximize ? "best" : "cheapest"} has ${totalOf(run, bestEffort)}.`;
  return [...lines, "", lead, ...flowLines(tables, bestEffort, options.maximize === true, top)];
}

function details(run: PlanRun, plan: PlanResult<TableArc>): string[] {
  const { tables, options, top } = run;
  if (top === 0 || plan.status === "stopped") return [];
  if (plan.status === "optimal") return optimalDetails(run, plan);
  if (plan.status === "infeasible") return infeasibleDetails(run, plan);
  const heading = options.maximize ? "unit gain" : "unit cost";
  return tableLines({
    title: "A cycle that gains without limit",
    columns: [...laneColumns(tables), { heading, cell: (arc) => amount(tables.model.arcs[arc].cost) }],
    rows: plan.cycle.slice(0, top),
    count: plan.cycle.length,
  });
}

export function planReportLines(run: PlanRun, plan: PlanResult<TableArc>): string[] {
  const { tables, nodeCount, timing } = run;
  // Both kinds of table may have a capacity and a cost.
  const reading = tables.sources
    .map(({ holds, description }) =>
      holds === "nodes" ? description.replace(/^Read/, "For nodes, read") : description,
    )
    .join(" ");
  return [
    ...(plan.status === "optimal"
      ? [`Optimal: ${totalOf(run, plan)}`, ...roundingLines(plan), ...outcomeOf(run, plan)]
      : [failureLine(plan)]),
    runLine(nodeCount, tables.model.arcs.length, plan.algorithm, timing),
    ...(reading === "" ? [] : [reading]),
    ...details(run, plan),
  ];
}
