// An optimum of `minCostMaxFlow` or of `minCostPartialFlow` is also one of `minCostFlow`, once a fixed arc takes the
// amount back from the sink to the source. The network's arcs keep their ids.
import { type Network, StaticDigraph } from "@millrace/core";
import type { OptimalMinCostFlow } from "@millrace/min-cost-flow";
import { decimalSum, largestSize } from "@millrace/solver-kit";
import type { SavingsSearch } from "./savings.js";

/** It costs nothing. */
type AddedArc = Record<"from" | "to" | "lower" | "capacity" | "flow", number>;

/** From an added source to each supply, and from each demand to an added sink. */
function terminalArcs(network: Network, { flow, slack }: OptimalMinCostFlow, source: number, sink: number): AddedArc[] {
  const { graph, supply = [] } = network;
  // The slack of a huge stock is too coarse to tell what was taken from it.
  const sent = Array.from(slack, (left): number[] | undefined => (left === 0 ? undefined : []));
  flow.forEach((amount, arc) => {
    if (amount === 0) return;
    sent[graph.sources[arc]]?.push(amount);
    sent[graph.targets[arc]]?.push(-amount);
  });
  return [...supply].flatMap((own, node) => {
    if (own === 0) return [];
    const [from, to, capacity] = own > 0 ? [source, node, own] : [node, sink, -own];
    const used = Math.abs(decimalSum(Float64Array.from(sent[node] ?? [own])));
    return [{ from, to, lower: 0, capacity, flow: Math.min(used, capacity) }];
  });
}

export function withAmountHeld(
  network: Network,
  optimum: OptimalMinCostFlow & { readonly value?: number; readonly shipped?: number },
): Pick<SavingsSearch, "problem" | "result"> {
  const { graph, lower = [], capacity, cost = [] } = network;
  const { status, flow, potential, exact, shipped, value: amount = shipped } = optimum;
  const { nodeCount, arcCount } = graph;
  const [source, sink] = shipped === undefined ? [network.source, network.sink] : [nodeCount, nodeCount + 1];
  if (amount === undefined || source === undefined || sink === undefined) return { problem: network, result: optimum };
  const added = shipped === undefined ? [] : terminalArcs(network, optimum, source, sink);
  added.push({ from: sink, to: source, lower: amount, capacity: amount, flow: amount });
  const longer = (own: ArrayLike<number>, field?: keyof AddedArc): Float64Array => {
    const all = new Float64Array(arcCount + added.length);
    all.set(own);
    if (field !== undefined)
      all.set(
        Float64Array.from(added, (arc) => arc[field]),
        arcCount,
      );
    return all;
  };
  const highest = largestSize(potential);
  return {
    problem: {
      graph: StaticDigraph.fromArrays(nodeCount + 2, longer(graph.sources, "from"), longer(graph.targets, "to")),
      lower: longer(lower, "lower"),
      capacity: longer(capacity, "capacity"),
      cost: longer(cost),
      supplyType: "eq",
    },
    result: { status, exact, flow: longer(flow, "flow"), potential: [...potential, highest, highest] },
  };
}
