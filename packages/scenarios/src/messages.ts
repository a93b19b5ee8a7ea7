// What passes between a sweep and its workers. It is JSON wherever it goes, so threads and queues give the same
// results, and nothing that arrives can be code. JSON writes Infinity as null.
import { constants } from "node:buffer";
import { type ErrorCode, MillraceError, type ProblemData } from "@millrace/core";
import { describeValue } from "@millrace/core/internal";
import type { PlanArc, PlanNode } from "@millrace/planning";
import type { Fields, Outcome } from "./scenario.js";

export type FlowKind = "min-cost" | "max-flow" | "min-cost-max-flow" | "partial";

export interface FlowBase {
  readonly kind: FlowKind;
  readonly maximize: boolean;
  readonly problem: ProblemData;
  readonly limit?: number | null | undefined;
}

export interface PlanBase {
  readonly kind: "plan";
  readonly maximize: boolean;
  readonly nodes: readonly PlanNode[];
  readonly arcs: readonly PlanArc[];
}

/** The problem that the scenarios edit. */
export type Base = FlowBase | PlanBase;

const ARC_FIELDS = ["cost", "capacity", "lower"];

export const FIELDS: Readonly<Record<Base["kind"], Fields>> = {
  "min-cost": { arc: ARC_FIELDS, node: ["supply"] },
  "max-flow": { arc: ["capacity", "lower"], node: [] },
  "min-cost-max-flow": { arc: ARC_FIELDS, node: [] },
  partial: { arc: ARC_FIELDS, node: ["supply"] },
  plan: { arc: ARC_FIELDS, node: ["supply", "demand", "shortageCost", "capacity", "cost"] },
};

/** The answer to a batch: an outcome for each scenario and the time that they took, or why there are none. */
export type Reply =
  | { readonly outcomes: readonly Outcome[]; readonly ms: number }
  | { readonly code: ErrorCode; readonly message: string };

const VERSION = 1;
const DECIMAL = /^-?\d+(?:\.\d+)?$/;

export const LONGEST_BASE_BYTES: number = constants.MAX_STRING_LENGTH;

export function encodeBase(base: Base): Buffer {
  try {
    return Buffer.from(JSON.stringify({ version: VERSION, ...base }));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new MillraceError("LIMIT_EXCEEDED", "the problem is too large to send to a worker, at over 500 MB of JSON");
  }
}

/** Its parts are checked when they are loaded, as any caller's are. */
export function decodeBase(bytes: Uint8Array): Base {
  const { version, ...base } = JSON.parse(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString());
  if (version === VERSION && Object.hasOwn(FIELDS, base.kind)) return base;
  const sent = `a problem of version ${describeValue(version)} and kind ${describeValue(base.kind)}`;
  throw new MillraceError("UNSUPPORTED_VERSION", `a worker cannot solve ${sent}; run one release on all machines`);
}

/** A batch is a list of scenarios, each a list of edits. */
export function decodeBatch(text: string): unknown[] {
  const batch: unknown = JSON.parse(text, (_, value) => value ?? Infinity);
  if (Array.isArray(batch)) return batch;
  throw new MillraceError("INVALID_VALUE", "a job does not hold a list of scenarios");
}

function decodeOutcome({
  status,
  objective,
  objectiveExact,
  exact,
  amount,
  message,
}: Record<string, unknown>): Outcome | undefined {
  if (status === "infeasible" || status === "unbounded") return { status };
  if (status === "error") return { status, message: String(message) };
  if (status !== "optimal" || typeof objectiveExact !== "string" || !DECIMAL.test(objectiveExact)) return undefined;
  const sent = amount === undefined ? {} : { amount: Number(amount ?? Infinity) };
  return { status, objective: Number(objective ?? objectiveExact), objectiveExact, exact: exact === true, ...sent };
}

/** Undefined unless the text is a reply to a batch of `count` scenarios. */
export function decodeReply(text: string, count: number): Reply | undefined {
  try {
    const { outcomes: sent, ms, code, message } = JSON.parse(text);
    if (typeof code === "string" && typeof message === "string") return { code: code as ErrorCode, message };
    const outcomes: Outcome[] = sent.map(decodeOutcome).filter(Boolean);
    return sent.length === count && outcomes.length === count && ms >= 0 ? { outcomes, ms } : undefined;
  } catch {
    return undefined;
  }
}

export function failureOf(error: unknown): Reply {
  if (error instanceof MillraceError) return { code: error.code, message: error.message };
  if (/memory|allocat/i.test(String(error))) {
    return { code: "LIMIT_EXCEEDED", message: "a worker does not have enough memory for a problem of this size" };
  }
  return { code: "INTERNAL_ERROR", message: `a worker failed: ${error instanceof Error ? error.stack : error}` };
}
