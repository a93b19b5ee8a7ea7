import { describe, expect, it, vi } from "vitest";
import {
  assignment,
  capacityScaling,
  minCostFlow,
  transport,
  verifyAssignment,
  verifyMinCostFlow,
  verifyTransport,
} from "../src/index.js";
import { editAtRandom } from "./live-edits.js";
import { matrixOf, normalised, times } from "./matrices.js";
import { randomProblem, seeded, sparseProblem } from "./problems.js";

vi.stubGlobal("WebAssembly", undefined);

describe.each(["network-simplex", "cost-scaling"])("%s in JavaScript", (algorithm) => {
  const solved = (problem, warmStart) => {
    const result = minCostFlow(problem, { algorithm, warmStart });
    expect(verifyMinCostFlow(problem, result).errors).toEqual([]);
    expect(result.totalCostExact).toBe(capacityScaling(problem).totalCostExact);
    return result;
  };

  it("solves small problems of every kind", () => {
    for (let seed = 0; seed < 100; seed++) solved(randomProblem(seed));
  });

  it.each([1, 2 ** 20 + 1])("solves a network that outgrows its memory, cold and warm, in units of %d", (unit) => {
    const small = sparseProblem(1200);
    const scaled = ["supply", "capacity", "cost"].map((field) => [field, small[field].map((value) => value * unit)]);
    const problem = { ...small, ...Object.fromEntries(scaled) };
    const result = solved(problem);
    expect(result.algorithm).toBe(algorithm);
    solved({ ...problem, cost: problem.cost.map((cost, arc) => (arc % 500 ? cost : -cost)) }, result);
  });
});

it("edits a live problem in JavaScript", () => {
  const statuses = Array.from({ length: 40 }, (_, seed) => editAtRandom(randomProblem(seed), seed, [1, 10], 30));
  expect(statuses.flat()).toContain("optimal");
});

it.each([
  [61, 61],
  [35, 80],
])("assigns %d rows to %d columns in JavaScript", (rows, columns) => {
  const { real } = seeded(rows);
  for (const cost of [real, (i, j) => i * j, (i, j) => ((i + j) % 3 ? -real() : Infinity)]) {
    const costs = matrixOf(rows, columns, cost);
    const result = assignment(costs);
    expect(result.algorithm).toBe("jonker-volgenant");
    expect(verifyAssignment(costs, result).errors).toEqual([]);
  }
});

it("assigns in part, along a chain and in stages in JavaScript", () => {
  const { real } = seeded(3);
  for (const [size, cost, options] of [
    [60, real, { maxCost: 0.02 }],
    [300, (i, j) => (j < i ? real() : Infinity), { partial: true }],
    [40, (i, j) => (j < i - 3 ? real() : real() < 0.5 ? 1e9 : 1e32), {}],
  ]) {
    const costs = matrixOf(size, size, cost);
    const result = assignment(costs, options);
    expect(result.algorithm).toBe("jonker-volgenant");
    expect(verifyAssignment(costs, result, options).errors).toEqual([]);
  }
});

it.each([2, 7])("transports points of %d dimensions in JavaScript", (dimension) => {
  const { real } = seeded(dimension);
  const [supply, demand] = [601, 503].map((count) => normalised(times(count, real)));
  const [from, to] = [supply, demand].map((side) => side.map(() => times(dimension, real)));
  const problem = { supply, demand, cost: { from, to } };
  expect(verifyTransport(problem, transport(problem)).errors).toEqual([]);
});
