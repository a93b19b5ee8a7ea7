// The lanes, depots and stock of a plan, as arcs whose capacity may be worth something.
import type { SensitivityInput } from "@millrace/min-cost-flow";
import { limitAt, type PlanNetwork, siteArcAt } from "../plan/network.js";
import type { PlanLimit } from "../plan/results.js";
import type { SavingsSearch } from "./savings.js";

const WHAT: Partial<Record<PlanLimit["kind"], string>> = {
  lane: "capacity on",
  depot: "capacity at",
  stock: "stock at",
};

export function searchOfPlan(network: PlanNetwork, result: SensitivityInput): SavingsSearch {
  const { problem, model, entry, exit, outside, sign } = network;
  const isLimit = (arc: number): boolean => {
    const role = siteArcAt(network, arc)?.role;
    return problem.capacity[arc] < Infinity && role !== "demand" && role !== "shortage";
  };
  const nameOf = (node: number): string =>
    node === outside ? "outside" : String(model.sites[Math.max(entry.indexOf(node), exit.indexOf(node))].id);
  return {
    problem: { ...problem, names: nameOf },
    result,
    candidates: [...problem.capacity.keys()].filter(isLimit),
    describe(arc: number): string {
      const { kind, name } = limitAt(network, arc, "capacity");
      return `${WHAT[kind]} ${name}`;
    },
    verb: sign < 0 ? "gain" : "save",
  };
}
