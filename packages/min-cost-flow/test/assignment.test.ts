import { describe, expect, it } from "vitest";
import { assignment, minCostFlowAlgorithms, verifyAssignment } from "../src/index.js";
import { COST_KINDS, matrixOf, randomMatrix } from "./matrices.js";
import { seeded } from "./problems.js";

const transposed = (costs) => costs[0].map((_, column) => costs.map((row) => row[column]));

/** The least total over every way to pair up the shorter side, or undefined. Cells are all numbers or all bigints. */
function bruteForce(costs, zero = 0) {
  if (costs.length > costs[0].length) return bruteForce(transposed(costs), zero);
  const best = (row, taken) => {
    if (row === costs.length) return zero;
    const totals = costs[row].flatMap((cost, column) => {
      const rest = cost === Infinity || taken & (1 << column) ? undefined : best(row + 1, taken | (1 << column));
      return rest === undefined ? [] : [rest + cost];
    });
    return totals.sort((a, b) => Number(a - b))[0];
  };
  return best(0, 0);
}

const mapCells = (costs, change) => costs.map((row) => row.map((cost) => (cost === Infinity ? cost : change(cost))));
const chosen = (costs, { columnOfRow }) => costs.flatMap((row, i) => (columnOfRow[i] < 0 ? [] : [row[columnOfRow[i]]]));
const sum = (values) => values.reduce((total, value) => total + value, 0);

function solved(costs, options = {}) {
  const result = assignment(costs, options);
  expect(verifyAssignment(costs, result, { maximize: options.maximize }).errors).toEqual([]);
  return result;
}

describe("assignment", () => {
  it("adds decimals exactly, and takes typed rows", () => {
    const result = solved([Float64Array.of(0.1, 5, 9), Float64Array.of(0.1, 0.2, 9)]);
    expect(result).toMatchObject({ totalCost: 0.3, totalCostExact: "0.3", exact: true, algorithm: "jonker-volgenant" });
    expect([[...result.columnOfRow], [...result.rowOfColumn]]).toEqual([
      [0, 1],
      [0, 1, -1],
    ]);
    expect(structuredClone(result)).toEqual(result);
  });

  it.each(Object.entries(COST_KINDS))("agrees with brute force on %s", (_, draw) => {
    const seen = { optimal: 0, infeasible: 0 };
    for (let seed = 0; seed < 250; seed++) {
      const random = seeded(seed);
      const rows = random.int(1, 5);
      const costs = randomMatrix(random, rows, random.pick([rows, random.int(1, 6)]), draw);
      const maximize = random.chance(0.4);
      const sign = maximize ? -1 : 1;
      const best = bruteForce(mapCells(costs, (cost) => sign * cost));
      for (const algorithm of ["auto", random.pick(minCostFlowAlgorithms)]) {
        const result = solved(costs, { maximize, algorithm });
        expect(result.status, `seed ${seed}`).toBe(best === undefined ? "infeasible" : "optimal");
        seen[result.status]++;
        if (best === undefined) continue;
        const gross = sum(chosen(costs, result).map(Math.abs));
        expect(Math.abs(result.totalCost - sign * best)).toBeLessThanOrEqual((result.errorBound ?? 0) + 1e-15 * gross);
        expect(result.errorBound ?? 0, `seed ${seed}`).toBeLessThanOrEqual(1e-9 * gross);
      }
    }
    expect(Math.min(seen.optimal, seen.infeasible)).toBeGreaterThan(30);
  });

  it("has duals that keep the documented inequalities", () => {
    for (let seed = 0; seed < 200; seed++) {
      const random = seeded(seed);
      const [rows, columns, sign] = [random.int(1, 8), random.int(1, 8), random.pick([1, -1])];
      const costs = matrixOf(rows, columns, () => random.int(-9, 30));
      const algorithm = random.pick(["auto", "network-simplex"]);
      const { rowDual, columnDual, totalCost } = assignment(costs, { maximize: sign < 0, algorithm });
      const gaps = costs.flatMap((row, i) => row.map((cost, j) => sign * (cost - rowDual[i] - columnDual[j])));
      expect(Math.min(...gaps) + 0).toBe(0);
      expect(sum([...rowDual, ...columnDual])).toBe(totalCost);
      const longer = rows === columns ? [] : [...(rows > columns ? rowDual : columnDual)];
      expect(longer.filter((dual) => sign * dual > 0)).toEqual([]);
    }
  });

  it("agrees with the network simplex on larger matrices of every shape", () => {
    for (let seed = 0; seed < 60; seed++) {
      const random = seeded(seed);
      const rows = random.int(14, 70);
      const columns = random.pick([rows, rows, rows + 1, random.int(14, 70)]);
      const points = matrixOf(140, 2, random.real);
      const cell = [
        () => random.real(),
        () => random.int(0, 3),
        (i, j) => (i + 1) * (j + 1),
        (i, j) => Math.hypot(points[i][0] - points[70 + j][0] + 1, points[i][1] - points[70 + j][1]),
        (i, j) => (Math.abs(i - j) > 1 ? Infinity : 1e3 * (i - j + 1) + random.real()),
        (i, j) => (i === j || random.chance(0.1) ? random.int(0, 9999) / 100 : Infinity),
      ][seed % 6];
      const costs = matrixOf(rows, columns, cell);
      const maximize = random.chance(0.3);
      const [dense, network] = ["auto", "network-simplex"].map((algorithm) => solved(costs, { maximize, algorithm }));
      expect(dense.status).toBe(network.status);
      if (dense.status === "optimal") expect(dense.totalCost).toBeCloseTo(network.totalCost, 6);
    }
  });

  it.each([1e9, 1e15, 1e32, Number.MAX_VALUE / 8])("loses no digits to a cost of %d, used or not", (huge) => {
    for (let seed = 0; seed < 150; seed++) {
      const random = seeded(seed);
      const [rows, divisor] = [random.int(1, 5), random.pick([1, 100, 7])];
      const [share, sign] = [random.pick([0.3, 0.7]), random.pick([1, 1, -1])];
      const units = matrixOf(rows, random.pick([rows, 5]), () =>
        random.chance(share) ? 10n ** 9n * BigInt(sign) : BigInt(random.int(0, 99)),
      );
      const costs = mapCells(units, (cost) => (cost >= 0n && cost < 100n ? Number(cost) / divisor : sign * huge));
      const total = chosen(units, solved(costs)).reduce((a, b) => a + b);
      expect(total, `seed ${seed}`).toBe(bruteForce(units, 0n));
    }
  });

  it("copes with rows that all want the same columns, stand-ins among them", () => {
    const size = 60;
    const product = (i, j) => (i + 1) * (j + 1);
    const best = (size * (size + 1) * (size + 2)) / 6;
    for (const scale of [1, 0.01, Math.PI]) {
      expect(solved(matrixOf(size, size, (i, j) => scale * product(i, j))).totalCost).toBeCloseTo(scale * best, 6);
    }
    for (const standIn of [-1e12, 1e12, 1e32]) {
      const costs = matrixOf(size, size, (i, j) => (j < 2 && (i === 0) === standIn < 0 ? standIn : product(i, j)));
      const { algorithm, totalCostExact } = solved(costs);
      expect(algorithm).toBe("jonker-volgenant");
      expect(totalCostExact).toBe(solved(costs, { algorithm: "network-simplex" }).totalCostExact);
    }
  });

  it("tells apart stand-ins of several sizes, and costs of 1e-300", () => {
    const costs = [
      [1e32, 1e20, 1],
      [1e25, 1e32, 2],
      [1e32, 1e32, 3],
    ];
    expect(solved(costs).totalCostExact).toBe(String(10n ** 25n + 10n ** 20n + 3n));
    expect([
      ...solved([
        [2e-300, 1e-300],
        [1.1e-300, 1e-300],
      ]).columnOfRow,
    ]).toEqual([1, 0]);
  });

  it("gives every digit of a total past 2^53", () => {
    const costs = matrixOf(3, 3, (i, j) => (i === j ? 2 ** 53 - 1 : Infinity));
    expect(solved(costs).totalCostExact).toBe(String(3n * (2n ** 53n - 1n)));
    expect(() => assignment(matrixOf(2, 2, () => Number.MAX_VALUE))).toThrow(/total cost is past the limit/);
  });

  it("names the rows or columns that compete for too few partners", () => {
    const costs = [
      [1, Infinity, Infinity, Infinity],
      [2, Infinity, Infinity, Infinity],
      [1, 2, 3, 4],
    ];
    expect(solved(costs)).toMatchObject({
      barrier: { rows: [0, 1], columns: [0] },
      barrierKind: "surplus",
      shortfall: 1,
      message: "Rows 0 and 1 can be paired with only column 0, so 1 row cannot be assigned.",
    });
    expect(solved(transposed(costs))).toMatchObject({
      barrier: { rows: [0], columns: [0, 1] },
      barrierKind: "deficit",
    });
    expect(
      solved(
        [
          [1, -Infinity],
          [1, -Infinity],
        ],
        { maximize: true },
      ).message,
    ).toBe("Column 1 can be paired with no row, so 1 column cannot be assigned.");
  });

  it.each(["auto", "capacity-scaling"])("solves empty matrices (%s)", (algorithm) => {
    expect(solved([], { algorithm })).toMatchObject({ totalCost: 0, totalCostExact: "0", exact: true });
    expect([...solved([[], []], { algorithm, maximize: true }).columnOfRow]).toEqual([-1, -1]);
  });

  it("gives the same total from any warm start", () => {
    const random = seeded(1);
    const costs = matrixOf(20, 20, () => random.int(0, 999) / 10);
    let warmStart = { status: "optimal", columnDual: [Number.NaN, 1e300, "x"] };
    for (let edit = 0; edit < 60; edit++) {
      costs[random.int(0, 19)][random.int(0, 19)] = random.pick([0, random.real(), Infinity]);
      const [matrix, maximize] = [edit % 7 === 0 ? costs.slice(2) : costs, edit % 11 === 0];
      warmStart = solved(matrix, { warmStart, maximize });
      expect(warmStart.totalCost).toBeCloseTo(assignment(matrix, { maximize }).totalCost, 8);
    }
  });

  it("stops when asked", () => {
    const costs = matrixOf(30, 30, (i, j) => i * j);
    expect(assignment(costs, { timeLimitMs: 0 })).toMatchObject({ status: "stopped", reason: "time-limit" });
    expect(assignment(costs, { signal: AbortSignal.abort() })).toMatchObject({ status: "stopped", reason: "aborted" });
  });

  it.each([
    [[[1, 2], [3]], "WRONG_LENGTH", "costs[1] has length 1, but costs[0] has length 2"],
    [
      [[1, Number.NaN]],
      "INVALID_VALUE",
      "costs[0][1] must be a finite number, or Infinity to forbid the pair, but is NaN",
    ],
    [[[1], [-Infinity]], "INVALID_VALUE", "costs[1][0]"],
    [[["1"]], "INVALID_VALUE", "costs[0][0]"],
    [[[null]], "INVALID_VALUE", "costs[0][0]"],
    [[new Array(2)], "MISSING_VALUE", "costs[0][0] is missing"],
    [Float64Array.of(1, 2), "INVALID_VALUE", "costs[0] must be a row of numbers"],
    [undefined, "MISSING_VALUE", "costs is missing"],
    [new Array(2 ** 15).fill(new Uint8Array(2 ** 15)), "LIMIT_EXCEEDED", "32768 × 32768"],
  ])("refuses bad matrix %#", (costs, code, text) => {
    expect(() => assignment(costs)).toThrow(expect.objectContaining({ code, message: expect.stringContaining(text) }));
  });

  it("refuses bad options", () => {
    expect(() => assignment([[1]], { maximise: true })).toThrow('did you mean "maximize"');
    expect(() => assignment([[1]], { maximize: 1 })).toThrow("maximize must be true or false");
  });
});

describe("verifyAssignment", () => {
  const costs = [
    [4, 1, 3, 9],
    [2, 0, 5, Infinity],
    [3, 2, 2, 9],
  ];
  const good = assignment(costs);
  const bare = { ...good, totalCost: undefined, totalCostExact: undefined, rowOfColumn: undefined };

  it.each([
    ["a dearer matching", { ...bare, columnOfRow: [0, 1, 2] }],
    ["a shared column", { ...bare, columnOfRow: [1, 1, 2] }],
    ["a row left out", { ...bare, columnOfRow: [1, 0, -1] }],
    ["a forbidden pair", { ...bare, columnOfRow: [1, 3, 2] }],
    ["a column that does not exist", { ...bare, columnOfRow: [1, 0, 4] }],
    ["a wrong inverse", { ...good, rowOfColumn: [0, 1, 2, -1] }],
    ["a wrong total", { ...good, totalCost: 4 }],
    ["a wrong dual", { ...good, rowDual: good.rowDual.with(0, 7) }],
    [
      "duals that do not add up to the total",
      { ...good, rowDual: good.rowDual.map((dual) => dual + 1), columnDual: good.columnDual.map((dual) => dual - 1) },
    ],
    ["no duals", { ...good, columnDual: undefined }],
    ["a false barrier", { status: "infeasible", barrier: { rows: [0, 1], columns: [1] } }],
    ["no barrier", { status: "infeasible" }],
  ])("rejects %s", (_, claim) => {
    expect(verifyAssignment(costs, claim).valid).toBe(false);
  });

  it("rejects a minimum as a maximum", () => {
    expect(verifyAssignment(costs, bare).valid).toBe(true);
    expect(verifyAssignment(costs, bare, { maximize: true }).valid).toBe(false);
  });
});
