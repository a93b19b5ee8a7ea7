// From a flow on the circulation to the user's records.

import type { OptimalMinCostFlow } from "@millrace/min-cost-flow";
import { oppositeDecimal } from "@millrace/solver-kit/internal";
import type { PlanNetwork } from "./network.js";
import { sitePrices } from "./prices.js";
import type { PlannedArc, PlannedFlows, PlannedNode } from "./results.js";
import { difference, productsOf, unitsOf } from "./units.js";

function plannedArcs<Arc>({ model }: PlanNetwork<Arc>, flow: Float64Array): PlannedArc<Arc>[] {
  const { cost, capacity } = model.lanes;
  const costOf = productsOf(flow.subarray(0, cost.length), cost);
  return model.records.map((arc, i) => ({
    arc,
    flow: flow[i],
    totalCost: flow[i] === 0 ? 0 : costOf(i),
    full: flow[i] === capacity[i],
  }));
}

function plannedNodes(network: PlanNetwork, result: OptimalMinCostFlow): PlannedNode[] {
  const { sites, lanes } = network.model;
  const { flow } = result;
  const units = unitsOf(flow);
  const arrived = new Float64Array(sites.length);
  for (let lane = 0; lane < lanes.to.length; lane++) arrived[lanes.to[lane]] += units.toUnits(flow[lane]);
  const bySite = (): Float64Array => new Float64Array(sites.length);
  const carried = { depot: bySite().fill(-1), stock: bySite(), demand: bySite(), shortage: bySite() };
  for (const [i, { role, site }] of network.siteArcs.entries()) carried[role][site] = flow[lanes.to.length + i];
  const price = sitePrices(network, result);
  return sites.map(({ id, supply, demand }, site) => {
    const [passed, supplied, lacking] = [carried.depot[site], carried.stock[site], carried.shortage[site]];
    const received = difference(carried.demand[site], lacking);
    return {
      id,
      throughput: passed >= 0 ? passed : units.fromUnits(arrived[site] + units.toUnits(supplied)),
      supplied,
      unused: difference(supply, supplied),
      received,
      unmet: lacking || difference(demand, received),
      price: price[site],
    };
  });
}

type Total = Pick<PlannedFlows, "totalCost" | "totalCostExact">;

/** The total of a problem whose costs were multiplied by `sign`, at the costs as they were. */
export function signedTotal(sign: 1 | -1, { totalCost, totalCostExact }: Total): Total {
  return {
    totalCost: sign * totalCost + 0,
    totalCostExact: sign < 0 ? oppositeDecimal(totalCostExact) : totalCostExact,
  };
}

export function plannedFlows<Arc>(network: PlanNetwork<Arc>, result: OptimalMinCostFlow): PlannedFlows<Arc> {
  const { exact, errorBound } = result;
  return {
    ...signedTotal(network.sign, result),
    exact,
    ...(errorBound === undefined ? {} : { errorBound }),
    arcs: plannedArcs(network, result.flow),
    nodes: plannedNodes(network, result),
  };
}
