// What potentials must satisfy, and what a flow costs, in the caller's own numbers.

import { describeValue } from "@millrace/core/internal";
import { CompensatedSum, decimalDot, decimalPlaces, hugeThreshold, largestSize } from "@millrace/solver-kit";
import {
  agrees,
  arcAt,
  type Claim,
  type Constraints,
  type Findings,
  type MeasuredFlow,
  nodeAt,
} from "@millrace/solver-kit/internal";

export interface CostConstraints extends Constraints {
  readonly cost: Float64Array;
  readonly unlisted?: UnlistedArcs | undefined;
}

/**
 * Arcs that are too many to list, which are unlimited and carry nothing. Each is visited unless its reduced cost is
 * clearly above 0. A visit that returns true passes over the other arcs from that node. The listed arcs must have costs
 * of all the same sizes and numbers of places, as they set the tolerances.
 */
export type UnlistedArcs = (
  potential: Float64Array,
  visit: (from: number, to: number, cost: number) => boolean,
) => void;

/** Costs with more decimal places than this may have been rounded. */
const EXACT_PLACES = 6;
const ROUNDING = 1e-9;
const SUM_ERROR = 1e-12;

/** Potentials by position, and how far a sum of them may be off. */
export class Prices {
  readonly potential: Float64Array;
  /** Whether a reduced cost was taken for 0 only because the potentials are too large to hold its digits. */
  lostDigits = false;
  /** What rounding the costs can explain. It goes by the ordinary costs, and so never by a forbidding one. */
  readonly rounding: number;
  /** The most that a solver rounds a cost by. It does so only where the total can bear it. */
  readonly grain: number;
  /** An error up to this on each arc cannot hide a cycle that saves anything. */
  private readonly harmless: number;
  private readonly lastDigits: number;
  /** No proof needs larger potentials, so larger ones, which have lost their small digits, earn no more tolerance. */
  private readonly ceiling: number;

  constructor({ cost, lower, nodes }: CostConstraints, flow: Float64Array, potential: Float64Array, exact: boolean) {
    const places = decimalPlaces(cost);
    const rounded = !exact && (places < 0 || places > EXACT_PLACES);
    const huge = hugeThreshold(cost);
    const inUse = cost.filter((value, arc) => flow[arc] > lower[arc] || value < 0);
    this.potential = potential;
    // The grid for costs coarsens as paths can grow longer.
    const share = nodes.count * 2 ** -46;
    this.grain = rounded ? share * largestSize(cost, huge) : 0;
    // Beside a huge cost in use, the total can bear any grain.
    const unrefined = largestSize(inUse) < huge ? 0 : this.grain;
    this.rounding = rounded ? Math.max(Math.max(ROUNDING, share) * largestSize(inUse, huge), unrefined) : 0;
    this.harmless = rounded || places < 0 ? this.rounding : 10 ** -places / (2 * nodes.count + 4);
    this.lastDigits = rounded ? SUM_ERROR : 2 * Number.EPSILON;
    this.ceiling = 4 * nodes.count * Math.max(largestSize(inUse), largestSize(cost, huge));
  }

  /** `cost + from − to` for two potentials, or 0 if rounding could account for it. */
  reduced(cost: number, from: number, to: number): number {
    const sum = new CompensatedSum();
    sum.add(from);
    sum.add(-to);
    sum.add(cost);
    const isWhole = Number.isSafeInteger(cost) && Number.isSafeInteger(from) && Number.isSafeInteger(to);
    const size = Math.abs(cost) + Math.min(Math.max(Math.abs(from), Math.abs(to)), this.ceiling);
    const noise = isWhole ? 0 : size * this.lastDigits;
    if (Math.abs(sum.value) > this.rounding + noise) return sum.value;
    if (noise > this.harmless) this.lostDigits = true;
    return 0;
  }
}

/** How far rounding may have moved an arc's flow. A huge flow elsewhere leaves a whole number exact. */
export function flowTolerance(
  { whole }: CostConstraints,
  measured: MeasuredFlow,
  arc: number,
  ifRounded = measured.tolerance(),
): number {
  return whole && Number.isSafeInteger(measured.flow[arc]) ? 0 : ifRounded;
}

export function isDecimal(text: unknown): boolean {
  return typeof text === "string" && /^-?\d+(\.\d+)?$/.test(text);
}

function sumOfCosts(cost: Float64Array, flow: Float64Array): { total: number; gross: number } {
  const total = new CompensatedSum();
  let gross = 0;
  flow.forEach((amount, arc) => {
    total.add(cost[arc] * amount);
    gross += Math.abs(cost[arc] * amount);
  });
  return { total: total.value, gross };
}

/** The total in full, if the flow's doubles are sure to hold all of its digits. */
function exactTotal({ cost, supply, lower, capacity }: CostConstraints, flow: Float64Array): string | undefined {
  const places = [supply, lower, capacity, flow].reduce((most, values) => decimalPlaces(values, most), 0);
  const holdsAll = largestSize(flow) * 10 ** places < (places === 0 ? 2 ** 53 : 1e15);
  return places >= 0 && holdsAll ? decimalDot(cost, flow) : undefined;
}

/** Checks `totalCost` and `totalCostExact` where given. Returns Σ|cost·flow|. */
function checkTotal(constraints: CostConstraints, flow: Float64Array, claim: Claim, findings: Findings): number {
  const { totalCost, totalCostExact } = claim;
  const { total, gross } = sumOfCosts(constraints.cost, flow);
  const digits = exactTotal(constraints, flow);
  const inFull = claim.exact === true && digits !== undefined;
  const isRight = (value: unknown): boolean =>
    inFull ? value === Number(digits) : agrees(value, total, SUM_ERROR * gross);
  if (totalCost !== undefined && !isRight(totalCost)) {
    findings.add(`the flow costs ${digits ?? total}, not ${describeValue(totalCost)}`);
  }
  if (
    totalCostExact !== undefined &&
    !(inFull ? totalCostExact === digits : isDecimal(totalCostExact) && isRight(Number(totalCostExact)))
  ) {
    findings.add(`totalCostExact is ${describeValue(totalCostExact)}, but the flow costs ${digits ?? total}`);
  }
  return gross;
}

/** Checks the total, and that each arc is at the bound its reduced cost asks for. Undefined without potentials. */
export function checkArcPrices(
  constraints: CostConstraints,
  measured: MeasuredFlow,
  claim: Claim,
  findings: Findings,
): Prices | undefined {
  const { tail, head, lower, capacity, cost } = constraints;
  const { flow } = measured;
  const gross = checkTotal(constraints, flow, claim, findings);
  const potential = findings.numbers(claim, "potential", constraints.nodes);
  if (potential === undefined) return undefined;
  const prices = new Prices(constraints, flow, potential, claim.exact === true);
  let gap = 0;
  flow.forEach((amount, arc) => {
    const reduced = prices.reduced(cost[arc], potential[tail[arc]], potential[head[arc]]);
    if (reduced === 0) return;
    const bound = reduced > 0 ? lower[arc] : capacity[arc];
    const distance = Math.abs(amount - bound);
    // A little flow or cost is rounding, unless what it could save counts.
    const isRounding = distance <= flowTolerance(constraints, measured, arc) || Math.abs(reduced) <= prices.grain;
    if (isRounding && gap + distance * Math.abs(reduced) <= ROUNDING * gross) {
      gap += distance * Math.abs(reduced);
      return;
    }
    const fault = `carries ${amount} and not its ${reduced > 0 ? "lower bound" : "capacity"} of ${bound}`;
    findings.add(`${arcAt(constraints, arc)} has a reduced cost of ${reduced}, but ${fault}`);
  });
  constraints.unlisted?.(potential, (from, to, price) => {
    const reduced = prices.reduced(price, potential[from], potential[to]);
    if (reduced >= 0) return false;
    const arc = `the arc from ${nodeAt(constraints, from)} to ${nodeAt(constraints, to)}`;
    findings.add(`${arc} has a reduced cost of ${reduced}, but no capacity`);
    return true;
  });
  return prices;
}
