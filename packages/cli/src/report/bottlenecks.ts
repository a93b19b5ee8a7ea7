// What more capacity is worth.
import type { ArcSensitivity } from "@millrace/min-cost-flow";
import { findSavings, searchOfNetwork } from "@millrace/planning/internal";
import type { Timing } from "../answer-json.js";
import type { Question } from "../questions/question.js";
import type { Cheapest } from "../questions/result.js";
import { problemOf, restated } from "../questions/solvers.js";
import { amountFormat } from "../terminal/text.js";
import { capacityColumns } from "./columns.js";
import type { ReportOptions } from "./run.js";
import { type Column, tableLines } from "./table.js";

const LEAST_WAIT_MS = 10_000;
const WAIT_IN_SOLVES = 5;

export const OUT_OF_TIME: readonly string[] = [
  "",
  "The time ran out before the whole sensitivity was found; --time-limit can give it longer.",
];

/** The answer is known, and must not wait long for figures that nobody asked for. */
export function sensitivityTimeMs({ solveMs }: Timing, timeLimitMs: number | undefined): number {
  return timeLimitMs === undefined
    ? Math.max(LEAST_WAIT_MS, WAIT_IN_SOLVES * solveMs)
    : Math.max(0, timeLimitMs - solveMs);
}

/** `subject` starts the title: "Full arcs where more capacity". */
export function worthLines<Row extends Pick<ArcSensitivity, "saving" | "units">>(
  rows: readonly Row[],
  subject: string,
  columns: readonly Column<Row>[],
  { maximize, exact }: { readonly maximize: boolean; readonly exact: boolean },
): string[] {
  const [verb, format] = [maximize ? "gain" : "save", amountFormat(exact)];
  return tableLines({
    title: `${subject} would ${verb} most`,
    columns: [
      ...columns,
      { heading: `${verb}s`, cell: ({ saving }) => format(saving) },
      { heading: "for units", cell: ({ units }) => format(units) },
    ],
    rows,
  });
}

/** `limiting` are the arcs that hold back the amount. More capacity there would send more, not save. */
export function bottleneckLines(
  question: Question,
  result: Cheapest,
  limiting: readonly number[],
  { top, timing, timeLimitMs }: ReportOptions,
): string[] {
  const { network, maximize } = question;
  const search = searchOfNetwork(problemOf(question), restated(question, result), limiting);
  const { rates, isStopped } = findSavings(search, top, { timeLimitMs: sensitivityTimeMs(timing, timeLimitMs) });
  const columns = capacityColumns(network).map(
    (column): Column<ArcSensitivity> => ({ ...column, cell: ({ arc }) => column.cell(arc) }),
  );
  const lines = worthLines(rates, "Full arcs where more capacity", columns, { maximize, exact: result.exact });
  return isStopped ? [...lines, ...OUT_OF_TIME] : lines;
}
