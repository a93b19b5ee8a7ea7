import type { Task } from "@millrace/solver-kit";
import { JONKER_VOLGENANT } from "../../algorithms/jonker-volgenant/kernel-driver.js";
import { largestMatching } from "../../algorithms/matching/largest-matching.js";
import { allowedPairs } from "./assignment.js";
import { describeBarrier } from "./barrier-message.js";
import type { Blockage } from "./bipartite.js";
import type { MatrixReader } from "./cost-matrix.js";
import type { InfeasibleMatrix } from "./results.js";

/** Why the shorter side cannot be used up, if it cannot. A square matrix gets the shorter of its two reasons. */
export function* findBlockage(matrix: MatrixReader): Task<Blockage | undefined> {
  const pattern = yield* allowedPairs(matrix);
  const found: Pick<Blockage, "barrier" | "barrierKind">[] = [];
  if (matrix.rows <= matrix.columns) {
    found.push({ barrier: (yield* largestMatching(pattern)).stuck, barrierKind: "surplus" });
  }
  if (matrix.rows >= matrix.columns) {
    const { rows, columns } = (yield* largestMatching(yield* pattern.transposed())).stuck;
    found.push({ barrier: { rows: columns, columns: rows }, barrierKind: "deficit" });
  }
  const length = ({ barrier }: (typeof found)[number]): number => barrier.rows.length + barrier.columns.length;
  const [shortest] = found.sort((a, b) => length(a) - length(b));
  const shortfall = Math.abs(shortest.barrier.rows.length - shortest.barrier.columns.length);
  return shortfall > 0 ? { status: "infeasible", algorithm: JONKER_VOLGENANT, ...shortest, shortfall } : undefined;
}

export function explained(blockage: Blockage): InfeasibleMatrix {
  const { barrierKind, shortfall } = blockage;
  const side = `${barrierKind === "surplus" ? "row" : "column"}${shortfall > 1 ? "s" : ""}`;
  return { ...blockage, message: `${describeBarrier(blockage)}, so ${shortfall} ${side} cannot be assigned.` };
}
