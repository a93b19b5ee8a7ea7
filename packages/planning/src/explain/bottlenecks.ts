import type { ArcId, Network } from "@millrace/core";
import { assertFields } from "@millrace/core/internal";
import { minCostFlow, type OptimalMinCostFlow } from "@millrace/min-cost-flow";
import { withAmountHeld } from "./held-amount.js";
import { DEFAULT_TOP, type SavingsSearch } from "./savings.js";
import { type ArcSaving, type Bottlenecks, wholeUnitSavings } from "./whole-unit.js";

export interface BottleneckOptions {
  /** How many to list. Default 10. */
  readonly top?: number | undefined;
  /** Arcs to pass over, such as those of a minimum cut, where more capacity would send more and not save. */
  readonly exclude?: Iterable<ArcId> | undefined;
  /** Solves the network with one arc widened. Give it if the result is not from `minCostFlow`. */
  readonly solve?:
    | ((wider: Network, warmStart: OptimalMinCostFlow) => { status: string; flow?: Float64Array | undefined })
    | undefined;
}

export function searchOfNetwork(
  network: Network,
  result: OptimalMinCostFlow,
  exclude: Iterable<ArcId> = [],
): SavingsSearch {
  const { graph, names } = network;
  const excluded = new Set(exclude);
  return {
    ...withAmountHeld(network, result),
    candidates: [...graph.arcs()].filter((arc) => !excluded.has(arc)),
    describe: (arc) => `capacity on ${names[graph.sources[arc]]} → ${names[graph.targets[arc]]}`,
    verb: "save",
  };
}

/** The full arcs of an optimal flow where one more unit of capacity saves the most, and how much. */
export function explainBottlenecks(
  network: Network,
  result: OptimalMinCostFlow,
  options: BottleneckOptions = {},
): Bottlenecks<ArcSaving> {
  assertFields(options, ["top", "exclude", "solve"], "the options");
  const { top = DEFAULT_TOP, exclude } = options;
  const solve: BottleneckOptions["solve"] = options.solve ?? ((wider, warmStart) => minCostFlow(wider, { warmStart }));
  return wholeUnitSavings(searchOfNetwork(network, result, exclude), top, {
    capacity: network.capacity,
    cost: network.cost ?? new Float64Array(0),
    flow: result.flow,
    flowWith: (capacity) => solve({ ...network, capacity }, result).flow,
    always: options.solve !== undefined,
    controls: () => ({}),
  });
}
