import { describe, expect, test } from "vitest";
import { circulation, maxFlowAlgorithms, verifyCirculation } from "../src/index.js";
import { pathProblem, pick, randomProblem, seeded } from "./problems.js";

const random = seeded(9);
const cases = Array.from({ length: 300 }, () => {
  const { graph, capacity } = randomProblem(random, (next) => pick(next, ["0.3", "1", "2.5", "Infinity"])).problem;
  const lower = capacity.map(() => pick(random, [0, 0, 0, 0.1, -1]));
  const supply = Array.from({ length: graph.nodeIdBound }, () => pick(random, [0, 0, 0, 0.2, -0.2]));
  return { graph, capacity, lower, supply, supplyType: pick(random, ["geq", "leq", "eq"]) };
});

function expectAllProven(solve) {
  const counts = { feasible: 0, infeasible: 0 };
  for (const problem of cases) {
    const result = solve(problem);
    expect(verifyCirculation(problem, result)).toEqual({ valid: true, errors: [] });
    counts[result.status]++;
  }
  expect(Math.min(counts.feasible, counts.infeasible)).toBeGreaterThan(30);
}

describe.each(["auto", ...maxFlowAlgorithms])("circulation by %s", (algorithm) => {
  test("proves a flow or a barrier", () => expectAllProven((problem) => circulation(problem, { algorithm })));

  test("obeys a time limit", () => {
    expect(circulation(cases[0], { algorithm, timeLimitMs: 0 }).status).toBe("stopped");
  });
});

test("a barrier may be half of a path of a million nodes", () => {
  const { graph, capacity } = pathProblem(1_000_000, (arc) => (arc === 499_999 ? 3 : 5));
  const supply = new Float64Array(graph.nodeCount);
  [supply[0], supply[999_999]] = [4, -4];
  const { shortfall, barrier } = circulation({ graph, capacity, supply });
  expect([shortfall, barrier.length]).toEqual([1, 500_000]);
});
