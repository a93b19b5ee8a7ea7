// The lines that open every report.
import type { Timing } from "../answer-json.js";
import { counted, duration } from "../terminal/text.js";

export interface ReportOptions {
  readonly timing: Timing;
  readonly timeLimitMs?: number | undefined;
  /** The most rows in each table. */
  readonly top: number;
  readonly reading: string | undefined;
  readonly hasUnusedColumns: boolean;
}

const STATUS_WORDS = { infeasible: "Infeasible", unbounded: "Unbounded", stopped: "Stopped" };

export function failureLine({ status, message }: { status: keyof typeof STATUS_WORDS; message: string }): string {
  return `${STATUS_WORDS[status]}: ${message}`;
}

export function runLine(nodeCount: number, arcCount: number, algorithm: string, timing: Timing): string {
  const size = `${counted(nodeCount, "node")}, ${counted(arcCount, "arc")}`;
  const solver = algorithm === "auto" ? "the solver" : algorithm;
  return `${size}; read in ${duration(timing.readMs)}, ${solver} ran for ${duration(timing.solveMs)}`;
}
