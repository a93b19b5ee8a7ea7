import { ListDigraph } from "@millrace/core";
import { describe, expect, it } from "vitest";
import { liveMinCostFlow, minCostFlow, verifyMinCostFlow } from "../src/index.js";
import { editAtRandom } from "./live-edits.js";
import { problemOf, randomProblem, seeded, sparseProblem } from "./problems.js";

const lanes = () => ({
  ...problemOf(
    [5, 0, -5],
    [
      [0, 1, 0, 3, 1],
      [1, 2, 0, 9, 1],
      [0, 2, 0, 9, 4],
    ],
  ),
  names: ["plant", "depot", "shop"],
});

it.each([
  ["whole numbers", [1]],
  ["decimals", [1, 10, 100]],
  ["reals", [3, 7, 1]],
  ["large numbers", [1, 2 ** -22, 2 ** -40]],
])("agrees with fresh solves through random edits of %s", (_, divisors) => {
  const statuses = new Set();
  for (let seed = 0; seed < 150 * Number(process.env.STRESS_FACTOR ?? 1); seed++) {
    for (const status of editAtRandom(randomProblem(seed, { divisors, most: 14 }), seed, divisors, 30))
      statuses.add(status);
  }
  expect([...statuses].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
});

it("lists the arcs whose flow changed since the last optimum", () => {
  const live = liveMinCostFlow(lanes());
  expect(live.solve()).toEqual({
    status: "optimal",
    totalCost: 14,
    totalCostExact: "14",
    exact: true,
    changedArcs: [0, 1, 2],
  });
  expect(live.solve().changedArcs).toEqual([]);
  live.setCapacity(2, 0);
  expect(live.solve()).toEqual({ status: "infeasible", changedArcs: [] });
  expect(live.result().message).toMatch(/plant must send out 5/);
  expect(live.flow(2)).toBe(2);
  expect(() => live.potential(0)).toThrow(/no optimum/);
  expect(live.addArc({ from: 0, to: 2, cost: 2.5 })).toBe(3);
  expect(live.solve()).toMatchObject({ totalCost: 11, changedArcs: [2, 3] });
  expect(live.potential(2) - live.potential(0)).toBe(2.5);
});

it("is exact again once the last long number has gone", () => {
  const live = liveMinCostFlow(lanes());
  for (const [set, id, long, short] of [
    [live.setCost, 0, 1 / 3, 1],
    [live.setCapacity, 0, 10 / 3, 3],
  ]) {
    set(id, long);
    expect(live.solve().exact).toBe(false);
    set(id, short);
    expect(live.solve()).toMatchObject({ exact: true, totalCostExact: "14" });
  }
});

it("shares no array with its caller", () => {
  for (const forbidding of [4, 1e32]) {
    const problem = { ...lanes(), cost: Float64Array.of(1, 1, forbidding), capacity: Float64Array.of(5, 9, 9) };
    const live = liveMinCostFlow(problem);
    problem.capacity.fill(0);
    live.setCost(0, 2);
    live.result().flow.fill(7);
    expect(problem.cost[0]).toBe(1);
    expect([...live.result().flow]).toEqual([5, 5, 0]);
  }
});

it("keeps several problems apart, and apart from other solves", () => {
  const problems = [1, 2, 3].map((seed) => sparseProblem(300, seed));
  const lives = problems.map((problem) => liveMinCostFlow(problem));
  for (let arc = 0; arc < 30; arc++) {
    const [problem, live] = [problems[arc % 3], lives[arc % 3]];
    problem.cost[arc] = 1;
    live.setCost(arc, 1);
    expect(live.solve().totalCost).toBe(minCostFlow(problem).totalCost);
    if (arc % 7 > 0) continue;
    live.dispose();
    lives[arc % 3] = liveMinCostFlow(problem);
  }
});

it("solves afresh where the simplex alone would take quadratic time", () => {
  const size = 40_000;
  const steps = Array.from({ length: size - 1 }, (_, node) => [node, node + 1]);
  const arcs = steps.flatMap(([from, to]) => [
    [from, to, 0, Infinity, 1 + (from % 5)],
    [to, from, 0, Infinity, 2],
  ]);
  const problem = problemOf(new Array(size).fill(0), arcs);
  const live = liveMinCostFlow(problem);
  live.solve();
  const random = seeded(1);
  for (let node = 0; node < size / 2; node++) {
    const amount = random.int(1, 99);
    [problem.supply[node], problem.supply[size - 1 - node]] = [amount, -amount];
  }
  for (let node = 0; node < size; node++) live.setSupply(node, problem.supply[node]);
  let slices = 0;
  while (live.solve({ timeLimitMs: 0 }).status === "stopped") slices++;
  expect(slices).toBeLessThan(1000);
  expect(verifyMinCostFlow(problem, live.result()).errors).toEqual([]);
});

describe("a stopped solve", () => {
  /** Stops at its nth pause. */
  const after = (pauses) => ({
    signal: {
      get aborted() {
        return pauses-- <= 0;
      },
    },
  });
  const reprice = (problem, live, step) => {
    for (let arc = step; arc < problem.cost.length; arc += 7) {
      problem.cost[arc] = 1001 - problem.cost[arc];
      live.setCost(arc, problem.cost[arc]);
    }
  };

  it("goes on from where it was", () => {
    const problem = sparseProblem(3000);
    const live = liveMinCostFlow(problem);
    for (const step of [0, 1]) {
      reprice(problem, live, step);
      let stops = 0;
      while (live.solve({ timeLimitMs: 0 }).status === "stopped") stops++;
      expect(stops).toBeGreaterThan(2);
      expect(live.result().totalCost).toBe(minCostFlow(problem).totalCost);
    }
  });

  it("can be edited, wherever it stopped", () => {
    const problem = sparseProblem(3000);
    const live = liveMinCostFlow(problem);
    for (const pauses of [2, 9, 1, 3, 2, 4]) {
      reprice(problem, live, pauses);
      expect(live.solve(after(pauses))).toEqual({ status: "stopped", changedArcs: [] });
      reprice(problem, live, 0);
      expect(verifyMinCostFlow(problem, live.result()).errors).toEqual([]);
    }
  });
});

describe("bad input", () => {
  it.each([
    [(live) => live.setCost(3, 1), "UNKNOWN_ARC", /no arc 3/],
    [(live) => live.flow(0.5), "UNKNOWN_ARC", /no arc 0.5/],
    [(live) => live.setSupply(-1, 1), "UNKNOWN_NODE", /no node -1/],
    [(live) => live.setCost(0, Infinity), "INVALID_VALUE", /cost of arc 0 \(plant → depot\)/],
    [(live) => live.setCapacity(1, "3"), "INVALID_VALUE", /capacity of arc 1/],
    [(live) => live.setSupply(2, Number.NaN), "INVALID_VALUE", /supply of node shop/],
    [(live) => live.addArc({ from: 0, to: 9 }), "UNKNOWN_NODE", /no node 9/],
    [(live) => live.addArc({ from: 0, to: 2, capcity: 1 }), "UNKNOWN_FIELD", /capacity/],
    [(live) => live.addArc({ from: 0, to: 2, cost: -1, lower: Number.NaN }), "INVALID_VALUE", /arc 3 \(plant → shop\)/],
    [(live) => live.solve({ timeLimit: 1 }), "UNKNOWN_FIELD", /timeLimitMs/],
  ])("is refused and changes nothing: %s", (call, code, message) => {
    const live = liveMinCostFlow(lanes());
    live.solve();
    expect(() => call(live)).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
    expect(live.result()).toMatchObject({ totalCost: 14, flow: Float64Array.of(3, 3, 2) });
  });

  it("may cross bounds between edits, but not at a solve", () => {
    const live = liveMinCostFlow(lanes());
    live.setLower(0, 4);
    expect(() => live.solve()).toThrow(expect.objectContaining({ code: "LOWER_ABOVE_CAPACITY", arc: 0 }));
    live.setCapacity(0, 4);
    expect(live.solve().totalCost).toBe(12);
  });

  it("includes a call before the first optimum, or after dispose", () => {
    const live = liveMinCostFlow({ graph: new ListDigraph(), cost: 0 });
    expect(live.solve().totalCost).toBe(0);
    expect(() => liveMinCostFlow(lanes()).flow(0)).toThrow(/no solve has found/);
    live.dispose();
    live.dispose();
    expect(() => live.solve()).toThrow(/disposed/);
  });
});
