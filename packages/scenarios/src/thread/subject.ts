import type { Change, Outcome } from "../scenario.js";

/** A base problem that is loaded, to be edited and solved over and over. */
export interface Subject {
  /** Returns the value that it replaced. If it throws, nothing has changed. */
  replace(change: Change): number;
  solve(): Outcome;
}

interface Total {
  readonly totalCost: number;
  readonly totalCostExact: string;
  readonly exact: boolean;
}

export function optimalOutcome({ totalCost, totalCostExact, exact }: Total): Outcome & { status: "optimal" } {
  return { status: "optimal", objective: totalCost, objectiveExact: totalCostExact, exact };
}
