import { deepEqual, equal, ok } from "node:assert/strict";
import { capacityScaling, liveMinCostFlow, verifyMinCostFlow } from "../src/index.js";
import { seeded } from "./problems.js";

/** Makes one edit to both the problem, which is on a ListDigraph, and the live solver. */
function editBoth(problem, live, random, divisors) {
  const { graph, lower, capacity, cost, supply } = problem;
  const number = (least, most) => random.int(least, most) / (random.chance(0.9) ? divisors[0] : random.pick(divisors));
  const [from, to] = [random.pick([...graph.nodes()]), random.pick([...graph.nodes()])];
  const arc = random.pick([...graph.arcs()]);
  const set = (values, setter, id, value) => {
    values[id] = value;
    setter(id, value);
  };
  const kind = arc === undefined ? 0 : random.int(0, 9);
  if (kind === 0) {
    const added = { from, to, lower: 0, capacity: random.chance(0.3) ? Infinity : number(0, 9), cost: number(-2, 20) };
    const id = graph.addArc(from, to);
    [lower[id], capacity[id], cost[id]] = [added.lower, added.capacity, added.cost];
    equal(live.addArc(added), id);
  } else if (kind < 4) set(cost, live.setCost, arc, number(-4, 20));
  else if (kind < 7)
    set(capacity, live.setCapacity, arc, Math.max(lower[arc], random.pick([0, Infinity, number(0, 20)])));
  else if (kind === 7) set(lower, live.setLower, arc, Math.min(capacity[arc], random.pick([0, number(-3, 3)])));
  else {
    const [first, second] = [supply[from], supply[to]];
    set(supply, live.setSupply, from, random.chance(0.7) ? second : number(-5, 5));
    set(supply, live.setSupply, to, first);
  }
}

/** Edits and solves a problem live, holding each answer to its proof and to capacity scaling. Returns the statuses. */
export function editAtRandom(problem, seed, divisors, steps) {
  const random = seeded(seed);
  const live = liveMinCostFlow(problem);
  let lastFlow = [];
  return Array.from({ length: steps }, (_, step) => {
    const where = `seed ${seed}, step ${step}`;
    for (let edits = random.pick([1, 1, 2, 6]); edits > 0; edits--) editBoth(problem, live, random, divisors);
    const update = live.solve();
    const fresh = capacityScaling(problem);
    equal(update.status, fresh.status, where);
    // Asking for the result is left out at times, since it is a solve of its own where there is no optimum.
    if (update.status !== "optimal" && random.chance(0.7)) return update.status;
    const result = live.result();
    deepEqual(verifyMinCostFlow(problem, result).errors, [], where);
    if (update.status !== "optimal") return update.status;
    equal(update.totalCostExact, result.totalCostExact, where);
    if (fresh.exact) equal(update.totalCostExact, fresh.totalCostExact, where);
    else ok(Math.abs(update.totalCost - fresh.totalCost) <= fresh.errorBound + (result.errorBound ?? 0), where);
    const arcs = [...problem.graph.arcs()].sort((a, b) => a - b);
    deepEqual(
      update.changedArcs,
      arcs.filter((arc) => result.flow[arc] !== (lastFlow[arc] ?? 0)),
      where,
    );
    for (const arc of arcs) equal(live.flow(arc), result.flow[arc], where);
    lastFlow = result.flow;
    return update.status;
  });
}
