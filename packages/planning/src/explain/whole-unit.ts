// What one whole unit of capacity saves. That is its rate, unless the rate runs out within the unit. It is then only
// an upper bound, and the problem is solved again with that capacity raised.
import type { ArcSensitivity, SolveOptions } from "@millrace/min-cost-flow";
import { difference } from "../plan/units.js";
import { findSavings, type SavingsSearch } from "./savings.js";
import { shown } from "./words.js";

export interface Bottlenecks<Bottleneck> {
  /** Best first. */
  bottlenecks: Bottleneck[];
  /** How many of the most promising had their saving found. */
  tried: number;
  /** The most that one which was not tried can save, if that could earn it a place in the list; otherwise 0. */
  untriedSaving: number;
  /** A sentence on the best, or "" if there is none. */
  message: string;
  /** A sentence on those that were not tried, or "" if `untriedSaving` is 0. */
  caveat: string;
}

export interface ArcSaving {
  arc: number;
  saving: number;
}

export interface Resolving {
  readonly capacity: Float64Array;
  readonly cost: Float64Array;
  readonly flow: Float64Array;
  /** The optimal flow with other capacities, or undefined if none was found. */
  readonly flowWith: (capacity: Float64Array) => Float64Array | undefined;
  /** Whether `flowWith` is to be asked also where a rate lasts. */
  readonly always: boolean;
  /** Those of the next search. */
  readonly controls: () => SolveOptions;
}

const MOST_SOLVES = 100;
const COST_ROUNDING = 1e-9;
const DIGITS = 10;

function solvedAgain(
  { capacity, cost, flow, flowWith }: Resolving,
  { arc, saving: rate }: ArcSaving,
): number | undefined {
  const wider = flowWith(capacity.with(arc, difference(capacity[arc], -1)));
  if (wider === undefined) return undefined;
  // Arc by arc, since the two totals may differ only in digits that a double does not hold.
  const saving = cost.reduce((sum, price, other) => sum + price * (flow[other] - wider[other]), 0);
  return saving > COST_ROUNDING * rate ? Number(saving.toPrecision(DIGITS)) : 0;
}

export function wholeUnitSavings(search: SavingsSearch, top: number, resolving: Resolving): Bottlenecks<ArcSaving> {
  const { describe, verb } = search;
  const isSettled = ({ units }: ArcSensitivity): boolean => units >= 1 && !resolving.always;
  let found = findSavings(search, top, resolving.controls());
  // Any that is solved again may lose its place, so as many more are needed, and one to bound the rest.
  if (!found.rates.every(isSettled)) found = findSavings(search, top + MOST_SOLVES + 1, resolving.controls());

  const bottlenecks: ArcSaving[] = [];
  let [tried, solves, untriedSaving] = [0, 0, found.isStopped ? Infinity : 0];
  for (const rate of found.rates) {
    if (bottlenecks.length >= top && rate.saving <= bottlenecks[top - 1].saving) break;
    const saving = isSettled(rate) ? rate.saving : solves++ < MOST_SOLVES ? solvedAgain(resolving, rate) : undefined;
    if (saving === undefined) {
      untriedSaving = Math.max(untriedSaving, rate.saving);
      break;
    }
    tried++;
    const place = bottlenecks.findLastIndex((other) => other.saving >= saving) + 1;
    if (saving > 0) bottlenecks.splice(place, 0, { arc: rate.arc, saving });
  }

  const best = bottlenecks.at(0);
  const message = best ? `One more unit of ${describe(best.arc)} would ${verb} ${shown(best.saving)}.` : "";
  const bound = `${tried} full arcs were tried; one that was not tried ${verb}s at most ${shown(untriedSaving)}.`;
  const caveat = found.isStopped ? "The search was stopped before its end." : untriedSaving > 0 ? bound : "";
  return { bottlenecks: bottlenecks.slice(0, top), tried, untriedSaving, message, caveat };
}
