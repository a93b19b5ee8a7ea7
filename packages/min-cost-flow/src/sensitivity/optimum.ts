// Reads a result, and refuses one that is not a feasible flow of the problem.

import { type AnyProblem, MillraceError } from "@millrace/core";
import { describeValue } from "@millrace/core/internal";
import { decimalPlaces, hugeThreshold, largestSize } from "@millrace/solver-kit";
import {
  ALWAYS_EXACT_PLACES,
  checkFeasibleFlow,
  Findings,
  type MeasuredFlow,
  roundingAllowance,
} from "@millrace/solver-kit/internal";
import { readCostConstraints } from "../verify/min-cost-flow.js";
import type { CostConstraints } from "../verify/prices.js";
import type { SensitivityInput } from "./types.js";

/** A problem and its flow, by position. */
export interface Optimum extends CostConstraints {
  readonly flow: Float64Array;
  readonly slack: Float64Array;
  /** A guess. */
  readonly potential: Float64Array;
  /** Whether the solve is known to have rounded nothing. */
  readonly exact: boolean;
  /** Room this small was left by rounding the amounts, and counts as none. */
  readonly residue: number;
}

/** The rounding of this many supplies and lower bounds counts as that of one term of a sum. */
const AMOUNTS_IN_A_TERM = 16;

export function refuseResult(reason: string, arc?: number): never {
  const place = arc === undefined ? { field: "result" } : { field: "result", arc };
  throw new MillraceError("INVALID_VALUE", `the result is not an optimum of this problem: ${reason}`, place);
}

function residueOf({ supply, lower, capacity }: CostConstraints, { flow, slack }: MeasuredFlow): number {
  const places = [flow, supply, lower, capacity].reduce((most, values) => decimalPlaces(values, most), 0);
  const largest = largestSize(flow, hugeThreshold(supply, lower, capacity));
  if (places >= 0 && places <= ALWAYS_EXACT_PLACES && largest <= Number.MAX_SAFE_INTEGER) return 0;
  const sent = supply.reduce((sum, own, node) => sum + Math.min(Math.max(0, own + slack[node]), largest), 0);
  const rounded = supply.filter(Boolean).length + lower.filter(Boolean).length;
  return roundingAllowance(Math.max(largest, sent), 1 + rounded / AMOUNTS_IN_A_TERM);
}

export function readOptimum(problem: AnyProblem, result: SensitivityInput): Optimum {
  const constraints = readCostConstraints(problem);
  if (result?.status !== "optimal") refuseResult(`its status is ${describeValue(result?.status)}, not "optimal"`);
  const claim = { flow: result.flow, slack: result.slack, potential: result.potential };
  const findings = new Findings();
  const measured = checkFeasibleFlow(constraints, claim, findings);
  const byNode = (field: keyof typeof claim): Float64Array | undefined =>
    claim[field] === undefined ? undefined : findings.numbers(claim, field, constraints.nodes);
  const [slack, potential] = [byNode("slack"), byNode("potential")];
  const [fault] = findings.verdict().errors;
  if (measured === undefined || fault !== undefined) refuseResult(fault);
  const exact = result.exact === true;
  return {
    ...constraints,
    flow: measured.flow,
    slack: slack ?? measured.slack.map((left, node) => (Math.abs(left) > measured.toleranceAt(node) ? left : 0)),
    potential: potential ?? new Float64Array(constraints.nodes.count),
    exact,
    residue: exact ? 0 : residueOf(constraints, measured),
  };
}
