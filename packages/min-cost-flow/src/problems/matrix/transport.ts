import type { SupplyType } from "@millrace/core";
import { assertFields, oneOf, SUPPLY_TYPES } from "@millrace/core/internal";
import { decimalPlaces, decimalSum } from "@millrace/solver-kit";
import { type CostMatrix, type FlatMatrix, readList, rejectEntry } from "./cost-matrix.js";
import type { Costs } from "./costs.js";
import { readCosts, type TransportCosts } from "./read-costs.js";

/** Its costs are a matrix unless the type says otherwise. */
export interface TransportProblem<Cost extends TransportCosts = CostMatrix> {
  /** What each row has. */
  readonly supply: ArrayLike<number>;
  /** What each column needs. Like the supplies, these are not negative. */
  readonly demand: ArrayLike<number>;
  /** For each unit from row `i` to column `j`: `cost[i][j]`, `cost(i, j)`, or the distance from `from[i]` to `to[j]`. */
  readonly cost: Cost;
  /** `"geq"` (default): all supply ships, and demand may go unmet. `"leq"`: the reverse. `"eq"`: neither is left. */
  readonly supplyType?: SupplyType | undefined;
}

export interface Masses {
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  readonly supplyType: SupplyType;
}

export interface Transport extends Masses {
  readonly costs: Costs;
}

export type FlatTransport = Masses & FlatMatrix;

/** How far apart, as a share of the total, single precision can leave two sides that were normalised alike. */
const SINGLE_PRECISION: number = 2 ** -20;

function readMasses(masses: unknown, field: string): Float64Array {
  const list = readList(masses, field, field, "an array of numbers");
  const values = new Float64Array(list.length);
  for (let i = 0; i < values.length; i++) {
    const mass = list[i];
    if (typeof mass === "number" && mass >= 0 && mass < Infinity) values[i] = mass + 0;
    else rejectEntry(field, `${field}[${i}]`, "a finite number that is not negative", mass);
  }
  return values;
}

/** Σ `more` − Σ `less`, with decimals added as on paper. */
export function excess(more: ArrayLike<number>, less: ArrayLike<number>): number {
  const terms = new Float64Array(more.length + less.length);
  terms.set(more);
  for (let i = 0; i < less.length; i++) terms[more.length + i] = -less[i];
  return decimalSum(terms);
}

/** Whole numbers are exact. So are short decimals such as 0.25, unless their array says that they were rounded. */
function isSinglePrecision(masses: Float64Array, given: ArrayLike<number>): boolean {
  if (given instanceof Float32Array) return !masses.every(Number.isInteger);
  return masses.every((mass) => Math.fround(mass) === mass) && decimalPlaces(masses) < 0;
}

/** The supply type that leaves the difference over, if single precision explains it. */
function tolerantType(
  supply: Float64Array,
  demand: Float64Array,
  given: TransportProblem<TransportCosts>,
): SupplyType | undefined {
  if (!isSinglePrecision(supply, given.supply) && !isSinglePrecision(demand, given.demand)) return undefined;
  const surplus = excess(supply, demand);
  if (surplus === 0 || Math.abs(surplus) > SINGLE_PRECISION * excess(supply, [])) return undefined;
  return surplus > 0 ? "leq" : "geq";
}

export function readTransport(problem: TransportProblem<TransportCosts>): Transport {
  assertFields(problem, ["supply", "demand", "cost", "supplyType"], "the problem");
  const [supply, demand] = [readMasses(problem.supply, "supply"), readMasses(problem.demand, "demand")];
  const supplyType = oneOf(problem.supplyType ?? "geq", SUPPLY_TYPES, "supplyType", "INVALID_VALUE");
  const costs = readCosts(problem.cost, supply.length, demand.length);
  return { costs, supply, demand, supplyType: tolerantType(supply, demand, problem) ?? supplyType };
}
