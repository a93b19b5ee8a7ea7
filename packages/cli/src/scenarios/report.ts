// The scenarios for a person, the worst first.
import type { ScenarioResult } from "@millrace/scenarios";
import { decimalSum } from "@millrace/solver-kit";
import { decimalDifference } from "@millrace/solver-kit/internal";
import { type Column, tableLines } from "../report/table.js";
import { amountFormat, counted, duration, rounded } from "../terminal/text.js";
import type { Baseline, Measure } from "./subjects.js";

export interface Row {
  readonly result: ScenarioResult;
  /** With its flow before it was closed. */
  readonly closed: { readonly arc: number; readonly flow: number } | undefined;
}

interface Context {
  readonly measure: Measure;
  readonly baseline: Baseline | undefined;
  readonly ms: number;
  readonly top: number;
}

interface Compared extends Row {
  /** From the baseline's objective, or from 0 if there is none. */
  readonly change: string;
  /** Larger is worse, and each counts only where those before it are equal. */
  readonly damage: readonly [status: number, amountLost: number, objective: number];
}

const SEVERITY = { infeasible: 4, optimal: 3, unbounded: 2, stopped: 1, error: 0 };
/** In a rounded total, a change below this share of it is noise. */
const NOISE = 1e-12;

function compared(row: Row, { measure, baseline }: Context): Compared {
  const { result } = row;
  if (result.status !== "optimal") return { ...row, change: "", damage: [SEVERITY[result.status], 0, 0] };
  let change = decimalDifference(result.objectiveExact, baseline?.objectiveExact ?? "0");
  if (!result.exact || baseline?.exact === false) {
    change = Math.abs(Number(change)) <= NOISE * Math.abs(result.objective) ? "0" : rounded(Number(change));
  }
  const lost = measure.amount ? decimalSum(Float64Array.of(baseline?.amount ?? 0, -(result.amount ?? 0))) : 0;
  return { ...row, change, damage: [SEVERITY.optimal, lost, (measure.isMoreBetter ? -1 : 1) * Number(change)] };
}

function worstFirst({ damage: a }: Compared, { damage: b }: Compared): number {
  return b[0] - a[0] || b[1] - a[1] || b[2] - a[2];
}

function verdictOf({ result: { status }, damage: [, lost, objective] }: Compared, hasBaseline: boolean): string {
  if (status === "error") return "not valid";
  if (status !== "optimal" || !hasBaseline) return status;
  const damage = lost || objective;
  return damage === 0 ? "no different" : damage > 0 ? "worse" : "better";
}

function tally(rows: readonly Compared[], { baseline, ms }: Context): string {
  const counts = new Map<string, number>();
  for (const row of rows) {
    const verdict = verdictOf(row, baseline !== undefined);
    counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
  }
  const verdicts = Array.from(counts, ([verdict, count]) => `${count} ${verdict}`).join(", ");
  return `${counted(rows.length, rows[0].closed ? "closure" : "scenario")} in ${duration(ms)}: ${verdicts}.`;
}

function columnsOf(areClosures: boolean, { measure, baseline }: Context): Column<Compared>[] {
  const objective = ({ result }: Compared): string => {
    if (result.status !== "optimal") return result.status === "error" ? "not valid" : result.status;
    return result.exact ? result.objectiveExact : rounded(result.objective);
  };
  const sent = ({ result }: Compared): string =>
    result.status === "optimal" ? amountFormat(result.exact)(result.amount ?? 0) : "";
  const flow = amountFormat(baseline?.exact ?? true);
  const columns: (Column<Compared> | false)[] = [
    { heading: areClosures ? "closed" : "scenario", cell: ({ result }) => result.name, isName: true },
    areClosures && { heading: "its flow", cell: ({ closed }) => flow(closed?.flow ?? 0) },
    measure.amount !== undefined && { heading: "sent", cell: sent },
    { heading: measure.objective, cell: objective },
    baseline !== undefined && { heading: "change", cell: ({ change }) => (Number(change) > 0 ? `+${change}` : change) },
  ];
  return columns.filter((column) => column !== false);
}

export function scenarioLines(rows: readonly Row[], context: Context): string[] {
  if (rows.length === 0) return [];
  const ranking = rows.map((row) => compared(row, context)).sort(worstFirst);
  const areClosures = rows[0].closed !== undefined;
  const title = `${areClosures ? "Closures" : "Scenarios"}, the worst first`;
  const table = {
    title,
    columns: columnsOf(areClosures, context),
    rows: ranking.slice(0, context.top),
    count: rows.length,
  };
  return [...tableLines(table), "", tally(ranking, context)];
}
