import { runTask } from "@millrace/solver-kit";
import { describe, expect, it, vi } from "vitest";
import { solveByGeneration } from "../src/algorithms/column-generation/generate.js";
import { Pricer } from "../src/algorithms/column-generation/pricing.js";
import { engineNamed } from "../src/choice/algorithm-table.js";
import { minCostFlowAlgorithms, transport, verifyTransport } from "../src/index.js";
import { readCosts } from "../src/problems/matrix/read-costs.js";
import { readTransport } from "../src/problems/matrix/transport.js";
import { COST_KINDS, distancesOf, METRICS, matrixOf, normalised, sum, times } from "./matrices.js";
import { seeded } from "./problems.js";

const MASSES = {
  ones: () => 1,
  integers: (random) => random.int(0, 9),
  decimals: (random) => random.int(0, 900) / 100,
  reals: (random) => random.real(),
  "of many sizes": (random) => random.real() ** 20,
  tiny: (random) => 1e-200 * random.real(),
};

const COSTS = {
  ...COST_KINDS,
  "wide integers": (random) => Math.floor(1e15 * random.real()),
  "integers near 2^53": (random) => 2 ** 52 + random.int(0, 99),
  "reals far from 0": (random) => 1e9 + random.real(),
  "integers with a rare real": (random) => (random.chance(0.001) ? 9 + random.real() : random.int(0, 9)),
  "huge costs of two sizes": (random) => (random.chance(0.95) ? random.pick([1e20, 1e32]) : random.int(0, 99) / 10),
  "huge gains": (random) => (random.chance(0.02) ? -1e20 : random.int(0, 99)),
};

const COORDINATES = [
  (random) => random.real(),
  (random) => random.int(0, 4),
  (random) => random.int(0, 40) / 4,
  (random) => 1e8 + random.real(),
  (random) => (random.chance(0.05) ? 1e7 : 1e-3) * random.real(),
];

function randomMasses(random) {
  const rows = random.int(3, 80);
  const draw = random.pick(Object.values(MASSES));
  const given = [rows, random.pick([rows, random.int(3, 80)])].map((count) => [
    1,
    ...times(count - 1, () => draw(random)),
  ]);
  const [supply, demand] = random.chance(0.4) ? given.map(normalised) : given;
  const fitting = sum(supply) > sum(demand) ? "leq" : "geq";
  return { supply, demand, supplyType: random.chance(0.8) ? fitting : random.pick(["geq", "leq", "eq"]) };
}

/** Column generation on a problem that is small enough to be solved on all its pairs as well. */
function expectSameAnswer(problem, matrix, algorithm = "auto", warmStart = undefined) {
  const expected = transport({ ...problem, cost: matrix });
  const result = runTask(solveByGeneration(readTransport(problem), engineNamed(algorithm), warmStart), {}, "");
  expect(verifyTransport(problem, result).errors).toEqual([]);
  expect(result.status).toBe(expected.status);
  if (result.status === "infeasible") expect(result.shortfall / expected.shortfall).toBeCloseTo(1, 9);
  else if (expected.exact) expect(result).toMatchObject({ exact: true, totalCostExact: expected.totalCostExact });
  else {
    expect(result.exact).toBe(false);
    expect(Math.abs(result.totalCost - expected.totalCost)).toBeLessThanOrEqual(
      result.errorBound + expected.errorBound,
    );
  }
  return result;
}

describe("column generation", () => {
  it.each(Object.keys(COSTS))("agrees with the solve of all pairs on %s", (kind) => {
    for (let seed = 0; seed < 25; seed++) {
      const random = seeded(100 * kind.length + seed);
      const masses = randomMasses(random);
      const [rows, columns] = [masses.supply.length, masses.demand.length];
      const isForbidden = random.pick([
        () => false,
        () => random.chance(0.85),
        (i, j) => j * rows > i * columns,
        (i, j) => Math.abs(i / rows - j / columns) > 0.2,
      ]);
      const penalty = random.pick([Infinity, Infinity, 1e9, 1e32]);
      const matrix = matrixOf(rows, columns, (i, j) => (isForbidden(i, j) ? penalty : COSTS[kind](random)));
      expectSameAnswer({ ...masses, cost: random.pick([matrix, (i, j) => matrix[i][j]]) }, matrix);
    }
  });

  it.each(METRICS)("agrees with it on points and the %s metric", (metric) => {
    for (let seed = 0; seed < 40; seed++) {
      const random = seeded(100 * metric.length + seed);
      const masses = randomMasses(random);
      const [dimension, draw] = [random.int(1, 6), random.pick(COORDINATES)];
      const [from, to] = [masses.supply, masses.demand].map((side) =>
        side.map(() => times(dimension, () => draw(random))),
      );
      expectSameAnswer({ ...masses, cost: { from, to, metric } }, distancesOf(from, to, metric));
    }
  });

  it.each(minCostFlowAlgorithms)("ends with %s, from any warm start", (algorithm) => {
    const random = seeded(algorithm.length);
    const [supply, demand] = times(2, () => normalised(times(40, random.real)));
    const cost = matrixOf(40, 40, random.real);
    const earlier = transport({ supply, demand, cost });
    const starts = [
      undefined,
      earlier,
      transport({ supply, demand, cost: matrixOf(40, 40, random.real) }),
      { ...earlier, columnDual: earlier.columnDual.with(3, 1e300) },
      { ...earlier, columnDual: earlier.columnDual.with(3, Number.NaN) },
      { ...earlier, plan: [null] },
      { columnDual: [1] },
    ];
    for (const start of starts) {
      expect(expectSameAnswer({ supply, demand, cost }, cost, algorithm, start).algorithm).toBe(algorithm);
    }
  });
});

describe("pricing", () => {
  it.each(METRICS.flatMap((metric) => [1, 2, 4, 5].map((dimension) => [metric, dimension])))(
    "lists the best pairs by the %s metric in %d dimensions",
    (metric, dimension) => {
      const random = seeded(dimension);
      const [from, to] = [211, 333].map((count, side) =>
        times(count, () => times(dimension, () => side / 2 + random.real())),
      );
      const duals = [from, to].map((points) => Float64Array.from(points, ([x]) => x * x + random.real() / 20));
      const pairs = distancesOf(from, to, metric).map((costs, i) =>
        costs.map((cost, j) => ({ cell: i * to.length + j, reduced: cost - duals[0][i] - duals[1][j] })),
      );
      const lines = [...pairs, ...to.map((_, j) => pairs.map((line) => line[j]))];
      const best = lines.flatMap((line) => line.toSorted((a, b) => a.reduced - b.reduced).slice(0, 3));
      const pricer = new Pricer(readCosts({ from, to, metric }, from.length, to.length));
      expect(Array.from(runTask(pricer.violated(duals, 3, 0), {}, "")).sort()).toEqual(
        best.flatMap(({ cell, reduced }) => (reduced < 0 ? [cell] : [])).sort(),
      );
    },
  );
});

describe("a large transport", () => {
  const random = seeded(1);
  const [supply, demand] = [700, 600].map((count) => normalised(times(count, random.real)));
  const [from, to] = [supply, demand].map((side) => side.map(() => [random.real(), random.real()]));
  const matrix = distancesOf(from, to, "sqeuclidean");
  const problem = { supply, demand, cost: { from, to } };

  it("has one optimum as points, a matrix and a function", () => {
    const results = [{ from, to }, matrix, (i, j) => matrix[i][j]].map((cost) => transport({ supply, demand, cost }));
    for (const { totalCost, plan, rowDual, columnDual } of results) {
      const least = Math.min(
        ...matrix.map((costs, i) => Math.min(...costs.map((cost, j) => cost - rowDual[i] - columnDual[j]))),
      );
      const bound =
        sum(supply.map((mass, i) => mass * rowDual[i])) + sum(demand.map((mass, j) => mass * columnDual[j]));
      expect(least).toBeGreaterThan(-1e-12);
      expect(totalCost / bound).toBeCloseTo(1, 9);
      expect(plan.length).toBeLessThan(1300);
    }
    for (const result of results) expect(verifyTransport(problem, result).errors).toEqual([]);
  });

  it("sorts 5,000 points on a line, exactly", () => {
    const [xs, ys] = times(2, () => times(5000, () => random.int(0, 1e6)));
    const ones = xs.map(() => 1);
    const result = transport({
      supply: ones,
      demand: ones,
      cost: { from: xs.map((x) => [x]), to: ys.map((y) => [y]) },
    });
    const [a, b] = [xs, ys].map((values) => Float64Array.from(values).sort());
    expect(result).toMatchObject({ exact: true, totalCost: sum(xs.map((_, i) => (a[i] - b[i]) ** 2)) });
  });

  it("finds the only plan of a triangle in a few passes", () => {
    const ones = times(800, () => 1);
    let asked = 0;
    const cost = (i, j) => {
      asked++;
      return j > i ? Infinity : (i * 7919 + j * j) % 1000;
    };
    const { plan } = transport({ supply: ones, demand: ones, cost });
    expect(plan).toEqual(ones.map((amount, i) => ({ row: i, column: i, amount })));
    expect(asked).toBeLessThan(30 * 800 * 800);
  });

  it("asks for fewer costs after a warm start that fits, and passes over one that does not", () => {
    const asked = (warmStart) => {
      let count = 0;
      const cost = (i, j) => {
        count++;
        return i === 5 ? matrix[6][j] : matrix[i][j];
      };
      transport({ supply, demand, cost }, { warmStart });
      return count;
    };
    const cold = asked(undefined);
    expect(asked(transport(problem))).toBeLessThan(cold);
    expect(asked(transport({ ...problem, cost: { from: from.toReversed(), to } }))).toBeLessThan(cold + 1300);
  });

  it("reports each phase once, and stops in any", () => {
    const onProgress = vi.fn();
    transport(problem, { onProgress });
    const phases = onProgress.mock.calls.map(([{ phase }]) => phase).filter((phase, i, all) => phase !== all[i - 1]);
    expect(phases).toEqual(["preparing", "solving", "finishing"]);
    for (const pauses of [0, 3, 20]) {
      let seen = 0;
      const signal = {
        get aborted() {
          return seen++ > pauses;
        },
      };
      expect(transport(problem, { signal })).toMatchObject({ status: "stopped", reason: "aborted" });
    }
    expect(transport(problem, { timeLimitMs: 0 }).reason).toBe("time-limit");
  });

  it("explains totals that differ", () => {
    const uneven = { ...problem, supply: supply.map(() => 1), demand: demand.map(() => 1) };
    const result = transport(uneven);
    expect(result.message).toContain("Total supply exceeds total demand by 100");
    expect(verifyTransport(uneven, result).errors).toEqual([]);
  });

  it("names a bad value that a function gives late", () => {
    const cost = (i, j) => (i === 650 && j === 7 ? Number.NaN : matrix[i][j]);
    expect(() => transport({ supply, demand, cost })).toThrow("cost(650, 7) must be a finite number");
  });
});
