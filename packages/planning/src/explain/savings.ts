// Where more capacity is worth most. `sensitivity` gives the rate at which it starts to save, and for how many units.
import {
  type ArcSensitivity,
  type MinCostFlowInput,
  type SensitivityInput,
  type SolveOptions,
  sensitivity,
} from "@millrace/min-cost-flow";
import { shown } from "./words.js";

export interface SavingsSearch {
  readonly problem: MinCostFlowInput;
  readonly result: SensitivityInput;
  readonly candidates: readonly number[];
  /** What there would be more of: "capacity on a → b". */
  readonly describe: (arc: number) => string;
  readonly verb: "save" | "gain";
}

export interface Savings {
  /** Best first. */
  readonly rates: readonly ArcSensitivity[];
  readonly isStopped: boolean;
  /** A sentence on the best, or "" if none is known. */
  readonly message: string;
}

export const DEFAULT_TOP = 10;

/** The `top` candidates by the rate at which they start to save. */
export function findSavings(search: SavingsSearch, top: number, controls: SolveOptions): Savings {
  const { problem, result, candidates, describe, verb } = search;
  const { status, arcs } = sensitivity(problem, result, { ...controls, arcs: candidates, top });
  if (status === "stopped" || arcs.length === 0) return { rates: arcs, isStopped: status === "stopped", message: "" };
  const [{ arc, saving, units }] = arcs;
  const stretch = units < Infinity ? `, for ${shown(units)} ${units === 1 ? "unit" : "units"}` : "";
  const message = `More ${describe(arc)} would ${verb} ${shown(saving)} a unit${stretch}.`;
  return { rates: arcs, isStopped: false, message };
}
