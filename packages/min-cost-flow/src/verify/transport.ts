import { describeValue, isArrayLike } from "@millrace/core/internal";
import { agrees, type Claim, type Findings, judge, type Verdict } from "@millrace/solver-kit/internal";
import { readTransport, type TransportProblem } from "../problems/matrix/transport.js";
import type { Usage } from "./allowances.js";
import { checkHall, checkPlan, type MatrixClaim, Pairs, upTo } from "./matrix.js";

/** A result of `transport`, or the same from anywhere else. */
export interface TransportClaim extends MatrixClaim {
  readonly plan?: ArrayLike<{ readonly row: number; readonly column: number; readonly amount: number }> | undefined;
  readonly unusedSupply?: ArrayLike<number> | undefined;
  readonly unmetDemand?: ArrayLike<number> | undefined;
}

function checkLeftOver(
  usage: Usage,
  field: string,
  first: number,
  masses: Float64Array,
  claim: Claim,
  findings: Findings,
): void {
  if (claim[field] === undefined) return;
  findings.numbers(claim, field, upTo(masses.length))?.forEach((claimed, i) => {
    const left = masses[i] - Math.abs(usage.net(first + i));
    if (!agrees(claimed, left, usage.leftTolerance(first + i)))
      findings.add(`${field}[${i}] is ${left}, not ${claimed}`);
  });
}

/** As `verifyMinCostFlow`, for a result of `transport`. */
export function verifyTransport(problem: TransportProblem, result: TransportClaim): Verdict {
  const pairs = new Pairs(readTransport(problem));
  const { rows, supply, demand } = pairs.problem;
  return judge(result, {
    optimal: (claim, findings) => {
      if (!isArrayLike(claim.plan)) return findings.add(`plan must be an array, but is ${describeValue(claim.plan)}`);
      for (const [i, entry] of Array.from(claim.plan).entries()) {
        const { row, column, amount } = (entry ?? {}) as Claim;
        if (typeof amount === "number" && amount >= 0) pairs.ship(row, column, amount, findings);
        else findings.add(`plan[${i}] has an amount of ${describeValue(amount)}`);
      }
      const usage = checkPlan(pairs, claim, 1, findings);
      if (usage === undefined) return;
      checkLeftOver(usage, "unusedSupply", 0, supply, claim, findings);
      checkLeftOver(usage, "unmetDemand", rows, demand, claim, findings);
    },
    infeasible: (claim, findings) => checkHall(pairs, claim, findings),
  });
}
