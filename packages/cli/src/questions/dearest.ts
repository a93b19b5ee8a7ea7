// The dearest flow is the cheapest one at the opposite costs. Totals and potentials change sign on the way in and out.
import type { Network } from "@millrace/core";
import { oppositeDecimal } from "@millrace/solver-kit/internal";
import type { Claim, Result } from "./result.js";

const opposites = (values: ArrayLike<number>): Float64Array => Float64Array.from(values, (value) => 0 - value);

export function atOppositeCosts(network: Network): Network {
  return network.cost === undefined ? network : { ...network, cost: opposites(network.cost) };
}

export function withOppositeSigns<Answer extends Claim | Result>(answer: Answer): Answer {
  const { totalCost, totalCostExact, potential }: Claim = answer;
  return {
    ...answer,
    ...(totalCost !== undefined && { totalCost: 0 - totalCost }),
    ...(totalCostExact !== undefined && { totalCostExact: oppositeDecimal(totalCostExact) }),
    ...(potential !== undefined && { potential: opposites(potential) }),
  };
}

/** A result at the opposite costs, as one at the user's. */
export function asDearest(result: Result): Result {
  if (!("cycle" in result)) return withOppositeSigns(result);
  return {
    ...result,
    message: result.message.replace(/lowers the cost(?= by [^ ]+, and no capacity limits it\.$)/, "raises the total"),
  };
}
