import { assertFields } from "@millrace/core/internal";
import { type Claim, type Findings, judge, type Verdict } from "@millrace/solver-kit/internal";
import { type AssignmentOptions, asTransport, signOf } from "../problems/matrix/assignment.js";
import { type CostMatrix, MatrixReader } from "../problems/matrix/cost-matrix.js";
import { checkHall, checkPlan, type MatrixClaim, Pairs, upTo } from "./matrix.js";

/** A result of `assignment`, or the same from anywhere else. */
export interface AssignmentClaim extends MatrixClaim {
  readonly columnOfRow?: ArrayLike<number> | undefined;
  readonly rowOfColumn?: ArrayLike<number> | undefined;
}

function checkMatching(pairs: Pairs, claim: Claim, findings: Findings): void {
  const { rows, columns } = pairs.problem;
  const owner = new Int32Array(columns).fill(-1);
  findings.numbers(claim, "columnOfRow", upTo(rows))?.forEach((column, row) => {
    if (column === -1) return;
    pairs.ship(row, column, 1, findings);
    owner[column] = row;
  });
  if (claim.rowOfColumn === undefined) return;
  findings.numbers(claim, "rowOfColumn", upTo(columns))?.forEach((row, column) => {
    if (row !== owner[column])
      findings.add(`rowOfColumn[${column}] is ${row}, but by columnOfRow it is ${owner[column]}`);
  });
}

/** As `verifyMinCostFlow`, for a result of `assignment`. Pass the same `maximize`. */
export function verifyAssignment(
  costs: CostMatrix,
  result: AssignmentClaim,
  options: Pick<AssignmentOptions, "maximize"> = {},
): Verdict {
  assertFields(options, ["maximize"], "the options");
  const sign = signOf(options);
  const pairs = new Pairs(asTransport(new MatrixReader(costs, "costs", sign).flatten()));
  return judge(result, {
    optimal: (claim, findings) => {
      checkMatching(pairs, claim, findings);
      checkPlan(pairs, claim, sign, findings);
    },
    infeasible: (claim, findings) => checkHall(pairs, claim, findings),
  });
}
