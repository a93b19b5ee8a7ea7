import { describe, expect, it } from "vitest";
import { solveWithHighs } from "../../max-flow/test/highs.js";
import { minCostFlowAlgorithms, transport, verifyTransport } from "../src/index.js";
import { COST_KINDS, matrixOf, normalised, randomMatrix, sum, times } from "./matrices.js";
import { problemOf, seeded } from "./problems.js";

function solved(problem, options) {
  const result = transport(problem, options);
  expect(verifyTransport(problem, result).errors).toEqual([]);
  return result;
}

/** For whole masses: what is left over goes for nothing to an added row or column. */
function oracle({ supply, demand, cost, supplyType }) {
  const spare = supply.length + demand.length;
  const arcs = cost.flatMap((row, i) =>
    row.flatMap((price, j) => (price < Infinity ? [[i, supply.length + j, 0, Infinity, price]] : [])),
  );
  if (supplyType === "geq") arcs.push(...demand.map((_, j) => [spare, supply.length + j, 0, Infinity, 0]));
  if (supplyType === "leq") arcs.push(...supply.map((_, i) => [i, spare, 0, Infinity, 0]));
  return solveWithHighs(problemOf([...supply, ...demand.map((mass) => -mass), sum(demand) - sum(supply)], arcs, "eq"));
}

describe("transport", () => {
  it("returns the sparse plan, what is left and the duals", () => {
    const problem = {
      supply: [0.1, 0.2],
      demand: [0.25, 1],
      cost: [
        [1, 2],
        [1, 4],
      ],
    };
    expect(solved(problem)).toEqual({
      status: "optimal",
      algorithm: expect.any(String),
      totalCost: 0.35,
      totalCostExact: "0.35",
      exact: true,
      plan: [
        { row: 0, column: 0, amount: 0.05 },
        { row: 0, column: 1, amount: 0.05 },
        { row: 1, column: 0, amount: 0.2 },
      ],
      unusedSupply: Float64Array.of(0, 0),
      unmetDemand: Float64Array.of(0, 0.95),
      rowDual: Float64Array.of(2, 2),
      columnDual: Float64Array.of(-1, 0),
    });
  });

  it.each([1, 10, 3])("agrees with HiGHS on masses divided by %d, from any warm start", (divisor) => {
    const seen = { optimal: 0, infeasible: 0 };
    let warmStart = { status: "stopped" };
    for (let seed = 0; seed < 200; seed++) {
      const random = seeded(1000 * divisor + seed);
      const [supply, demand] = [0, 1].map(() => Array.from({ length: random.int(1, 6) }, () => random.int(0, 9)));
      const gap = sum(supply) - sum(demand);
      if (random.chance(0.4)) (gap > 0 ? demand : supply)[0] += Math.abs(gap);
      const supplyType = random.pick([gap > 0 ? "leq" : "geq", random.pick(["geq", "leq", "eq"])]);
      const cost = randomMatrix(random, supply.length, demand.length, random.pick(Object.values(COST_KINDS)));
      const expected = oracle({ supply, demand, cost, supplyType });
      const [s, d] = [supply, demand].map((masses) => masses.map((mass) => mass / divisor));
      const result = solved(
        { supply: s, demand: d, cost, supplyType },
        { algorithm: random.pick(["auto", "auto", ...minCostFlowAlgorithms]), warmStart },
      );
      expect(result.status, `seed ${seed}`).toBe(expected.status);
      if (result.status === "optimal") expect(result.totalCost * divisor).toBeCloseTo(expected.totalCost, 4);
      seen[result.status]++;
      warmStart = seed % 2 === 0 ? result : undefined;
    }
    expect(Math.min(seen.optimal, seen.infeasible)).toBeGreaterThan(40);
  });

  it.each([Float64Array, Float32Array])("gives the earth mover's distance of histograms in a %o", (Masses) => {
    for (let seed = 0; seed < 60; seed++) {
      const random = seeded(seed);
      const bins = random.int(2, 40);
      const [supply, demand] = [0, 1].map(() =>
        Masses.from(
          normalised(
            Array.from({ length: bins }, (_, bin) => (bin > 0 && random.chance(0.2) ? 0 : random.real() ** 9)),
          ),
        ),
      );
      // On a line, the distance is the area between the two cumulative sums.
      let [carried, area] = [0, 0];
      for (let bin = 0; bin < bins - 1; bin++) {
        carried += supply[bin] - demand[bin];
        area += Math.abs(carried);
      }
      const cost = matrixOf(bins, bins, (i, j) => Math.abs(i - j));
      const result = solved({ supply, demand, cost, supplyType: random.pick(["geq", "leq", "eq"]) });
      expect(result.totalCost, `seed ${seed}`).toBeCloseTo(area, Masses === Float32Array ? 4 : 10);
    }
  });

  it("balances masses that were float32 once, wherever they are kept", () => {
    for (let seed = 0; seed < 100; seed++) {
      const random = seeded(seed);
      const singles = times(2, () => Float32Array.from(normalised(times(random.int(2, 30), random.real))));
      const cost = matrixOf(singles[0].length, singles[1].length, random.real);
      const supplyType = random.pick(["geq", "leq", "eq"]);
      const [supply, demand] = singles.map((masses) => random.pick([Array, Float64Array]).from(masses));
      const result = solved({ supply, demand, cost, supplyType });
      expect(result.status).toBe("optimal");
      expect(result).toEqual(transport({ supply: singles[0], demand: singles[1], cost, supplyType }));
    }
  });

  it.each([
    ["whole numbers", [2 ** 24, 1], [2 ** 24], 1],
    ["short decimals that a float32 holds", [2 ** 22, 0.25], [2 ** 22], 0.25],
    ["other short decimals", [0.5, 0.50000001], [1], 1e-8],
    ["doubles", [1 / 3, 2 / 3 + 1e-8], [1], 1e-8],
    ["float32 masses that are far apart", [Math.fround(0.1), Math.fround(0.9001)], [1], 1e-4],
  ])("forgives %s no surplus", (_, supply, demand, shortfall) => {
    expect(solved({ supply, demand, cost: [[1], [1]] }).shortfall / shortfall).toBeCloseTo(1, 2);
  });

  it.each([
    [undefined, "32"],
    ["sqeuclidean", "32"],
    ["euclidean", "12"],
    ["manhattan", "14"],
  ])("measures points by the metric %s", (metric, totalCostExact) => {
    const cost = { from: [[0, 0], Float32Array.of(3, 3)], to: [[3, 4]], metric };
    expect(solved({ supply: [1, 7], demand: [8], cost })).toMatchObject({ totalCostExact, exact: true });
  });

  it("loses no digits to a forbidding cost, a huge demand or both", () => {
    for (let seed = 0; seed < 120; seed++) {
      const random = seeded(seed);
      const size = random.int(2, 6);
      const divisor = random.pick([1, 10, 7]);
      const supply = Array.from({ length: size }, () => random.int(1, 9) / divisor);
      const cost = matrixOf(size, size, (i, j) => (i !== j && random.chance(0.5) ? Infinity : random.real() - 0.1));
      const demands = (unlimited) => (seed % 2 ? supply.with(0, unlimited) : supply);
      const standIns = cost.map((row) => row.map((price) => Math.min(price, 1e32)));
      const plain = solved({ supply, demand: demands(100), cost });
      expect(solved({ supply, demand: demands(1e18), cost: standIns }).totalCost, `seed ${seed}`).toBeCloseTo(
        plain.totalCost,
        9,
      );
    }
  });

  it.each([1e7, 1e9, 1e10])("keeps the decimals of the duals beside a cost of %d that is not paid", (penalty) => {
    for (let seed = 0; seed < 20; seed++) {
      const random = seeded(seed);
      const ones = times(random.int(20, 60), () => 1);
      const cost = matrixOf(ones.length, ones.length, (i, j) => (j > i ? penalty : random.int(-500, 2000) / 100));
      expect(solved({ supply: ones, demand: ones, cost }).exact).toBe(true);
    }
  });

  it("never ships more than a row has, however well it pays", () => {
    expect(solved({ supply: [1, 1], demand: [9], cost: [[-5], [0]] })).toMatchObject({
      totalCost: -5,
      unmetDemand: Float64Array.of(7),
    });
  });

  it("explains why there is no plan", () => {
    expect(solved({ supply: [3], demand: [1], cost: [[1]] }).message).toBe(
      'Total supply exceeds total demand by 2, which the supply type "geq" forbids; "leq" lets supply stay.',
    );
    expect(
      solved({
        supply: [0.3, 1],
        demand: [0.1, 5],
        cost: [
          [1, Infinity],
          [1, 1],
        ],
      }),
    ).toMatchObject({
      barrier: { rows: [0], columns: [0] },
      shortfall: 0.2,
      message:
        "Row 0 can be paired with only column 0, which sets a supply of 0.3 against a demand of 0.1: a shortfall of 0.2.",
    });
  });

  it("solves empty problems, and stops when asked", () => {
    expect(solved({ supply: [], demand: [], cost: [] })).toMatchObject({ totalCost: 0, plan: [] });
    expect(solved({ supply: [], demand: [], cost: { from: [], to: [] } }).totalCost).toBe(0);
    expect(solved({ supply: [], demand: [2], cost: [] }).unmetDemand).toEqual(Float64Array.of(2));
    expect(solved({ supply: [2], demand: [], cost: [[]] }).shortfall).toBe(2);
    expect(transport({ supply: [1], demand: [1], cost: [[1]] }, { timeLimitMs: 0 }).status).toBe("stopped");
  });

  it.each([
    [{ supply: [-1] }, "supply[0] must be a finite number that is not negative, but is -1"],
    [{ demand: [1, Number.NaN] }, "demand[1]"],
    [{ demand: undefined }, "demand is missing"],
    [{ cost: [[1]] }, "cost[0] has length 1, but demand has length 2"],
    [{ cost: [] }, "cost has length 0, but supply has length 1"],
    [{ costs: [] }, 'did you mean "cost"'],
    [{ cost: 3 }, "cost must be an array of rows, a function or { from, to, metric }, but is 3"],
    [{ cost: (_, j) => [1, "2"][j] }, 'cost(0, 1) must be a finite number, or Infinity to forbid the pair, but is "2"'],
    [{ cost: () => {} }, "cost(0, 0) is missing"],
    [{ cost: Math.random }, "cost(0, 0) must be the same each time"],
    [{ cost: { from: [[0]] } }, "cost.to is missing"],
    [{ cost: { from: [[0]], to: [[1]] } }, "cost.to has length 1, but demand has length 2"],
    [{ cost: { from: [0], to: [1, 2] } }, "cost.from[0] must be an array of coordinates"],
    [{ cost: { from: [[0]], to: [[1], [1, 2]] } }, "cost.to[1] has length 2, but cost.from[0] has length 1"],
    [{ cost: { from: [[0]], to: [[1], [Infinity]] } }, "cost.to[1][0] must be a finite number"],
    [{ cost: { from: [[0]], to: [[1], [1e200]] } }, "the points lie so far apart"],
    [{ cost: { from: [[0]], to: [[1], [2]], metric: "euclidian" } }, 'did you mean "euclidean"'],
    [{ supplyType: "gte" }, "unknown supplyType"],
  ])("refuses %j", (fault, text) => {
    expect(() => transport({ supply: [1], demand: [1, 1], cost: [[1, 1]], ...fault })).toThrow(text);
  });
});

describe("verifyTransport", () => {
  const problem = {
    supply: [2, 3],
    demand: [4, 4],
    cost: [
      [1, 2],
      [1, 4],
    ],
  };
  const good = transport(problem);
  const plan = (...pairs) => ({
    status: "optimal",
    rowDual: good.rowDual,
    columnDual: good.columnDual,
    plan: pairs.map(([row, column, amount]) => ({ row, column, amount })),
  });

  it("accepts a bare proof", () => {
    expect(verifyTransport(problem, plan([1, 0, 3], [0, 0, 1], [0, 1, 1])).errors).toEqual([]);
  });

  it.each([
    ["a dearer plan", plan([1, 0, 3], [0, 1, 2])],
    ["supply left behind", plan([1, 0, 3], [0, 0, 1])],
    ["too much for a column", plan([1, 0, 3], [0, 0, 2])],
    ["a negative amount", plan([1, 0, 3], [0, 0, 2], [0, 0, -1], [0, 1, 1])],
    ["a cell outside the matrix", plan([0, 2, 3], [0, 0, 1], [0, 1, 1])],
    ["a broken plan", { ...good, plan: [null] }],
    ["a wrong remainder", { ...good, unmetDemand: [0, 2] }],
    ["a wrong total", { ...good, totalCostExact: "6.1" }],
    ["a barrier of the wrong kind", { status: "infeasible", barrier: { rows: [0, 1], columns: [0, 1] } }],
  ])("rejects %s", (_, claim) => {
    expect(verifyTransport(problem, claim).valid).toBe(false);
  });

  it.each([0, 1e32])("rejects a plan that overlooks one pair, beside a cost of %d that must be paid", (penalty) => {
    for (let seed = 0; seed < 20; seed++) {
      const random = seeded(seed);
      const ones = times(30, () => 1);
      const costs = matrixOf(30, 30, (_, j) => (j === 0 ? penalty : random.int(1, 1e6)));
      const whole = { supply: ones, demand: ones, cost: (i, j) => costs[i][j] };
      const { row, column } = solved(whole).plan.findLast((pair) => pair.column > 0);
      const cost = (i, j) => (i === row && j === column ? Infinity : costs[i][j]);
      expect(verifyTransport(whole, solved({ ...whole, cost })).valid).toBe(false);
    }
  });

  it("rejects a barrier that one pair leads out of", () => {
    const blocked = { supply: [1, 1, 1], demand: [1, 1, 1], cost: (i, j) => (i < 2 && j > 0 ? Infinity : 1) };
    const open = { ...blocked, cost: (i, j) => (i === 1 && j === 2 ? 1 : blocked.cost(i, j)) };
    expect(verifyTransport(open, solved(blocked)).valid).toBe(false);
  });
});
