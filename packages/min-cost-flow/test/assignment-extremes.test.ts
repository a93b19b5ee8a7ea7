// Matrices whose costs or duals pass the range of the kernel, or whose forbidden pairs slow it down.

import { describe, expect, it } from "vitest";
import { assignment, verifyAssignment } from "../src/index.js";
import { matrixOf } from "./matrices.js";
import { seeded } from "./problems.js";

function solved(costs, options = {}) {
  const result = assignment(costs, options);
  expect(result.algorithm).toBe("jonker-volgenant");
  expect(verifyAssignment(costs, result, options).errors).toEqual([]);
  return result;
}

/** The least total of bigints over every way to give each row a column. */
function bruteForce(costs, row = 0, taken = 0) {
  if (row === costs.length) return 0n;
  const totals = costs[row].flatMap((cost, j) =>
    taken & (1 << j) ? [] : [cost + bruteForce(costs, row + 1, taken | (1 << j))],
  );
  return totals.sort((a, b) => Number(a - b))[0];
}

function shuffled(random, count) {
  const keys = Array.from({ length: count }, random.real);
  return [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
}

const tenTo = (power) => 10n ** BigInt(power);

describe("huge costs of several sizes", () => {
  it.each([
    ["1e9 and 1e32", () => [tenTo(9), tenTo(32)]],
    ["multiples that tie only as written", () => [tenTo(32), 2n * tenTo(32), 3n * tenTo(32)]],
    ["sizes close together", () => [tenTo(15), tenTo(20), tenTo(25), 2n ** 63n]],
    ["sizes far apart", () => [tenTo(20), tenTo(100), tenTo(290), tenTo(300)]],
    ["penalties with no large divisor", () => [tenTo(40), 2n ** 140n, tenTo(15)]],
    ["rewards", () => [-tenTo(15), -tenTo(32), tenTo(32)]],
    ["a different one in each cell", (random) => [BigInt(random.int(1, 1e9)) * tenTo(23), tenTo(14) + 1n]],
  ])("are exact with %s", (_, huge) => {
    for (let seed = 0; seed < 150; seed++) {
      const random = seeded(seed);
      const [rows, share, sign] = [random.int(1, 5), random.pick([0.4, 0.8]), random.pick([1n, 1n, -1n])];
      const cents = matrixOf(rows, random.pick([rows, 6]), () =>
        random.chance(share) ? 100n * random.pick(huge(random)) : BigInt(random.int(-99, 999)),
      );
      const costs = cents.map((row) => row.map((cost) => Number(`${sign * cost}e-2`)));
      const { columnOfRow, exact, totalCostExact } = solved(costs, { maximize: sign < 0 });
      const total = cents.reduce((sum, row, i) => sum + row[columnOfRow[i]], 0n);
      expect(total, `seed ${seed}`).toBe(bruteForce(cents));
      const [whole, fraction = ""] = totalCostExact.split(".");
      expect([exact, BigInt(whole + fraction.padEnd(2, "0"))]).toEqual([true, sign * total]);
    }
  });

  it.each([1, 1e-12])("leave reals of size %d their precision", (size) => {
    for (let seed = 0; seed < 200; seed++) {
      const random = seeded(seed);
      const rows = random.int(1, 5);
      const draw = () => random.pick([1e9, 1e32, -1e300, 1e9 + random.real(), Math.PI, size * (random.real() + 1 / 3)]);
      const costs = matrixOf(rows, random.pick([rows, 6]), draw);
      const units = costs.map((row) => row.map((cost) => (cost < -1 ? BigInt(cost) << 100n : BigInt(cost * 2 ** 100))));
      const { columnOfRow } = solved(costs);
      const small = costs.reduce(
        (sum, row, i) => sum + (Math.abs(row[columnOfRow[i]]) < 9 ? row[columnOfRow[i]] : 0),
        0,
      );
      const excess = units.reduce((sum, row, i) => sum + row[columnOfRow[i]], 0n) - bruteForce(units);
      expect(Number(excess) / 2 ** 100, `seed ${seed}`).toBeLessThanOrEqual(1e-9 * small);
    }
  });

  it.each([240, 250])("agree with the network simplex where few pairs are cheap, with %d columns", (columns) => {
    const random = seeded(columns);
    const costs = matrixOf(240, columns, (i, j) =>
      j < i - 3 ? random.int(0, 999) : random.pick([1e15, 1e32 * (1 + (j % 2))]),
    );
    expect(solved(costs).totalCostExact).toBe(assignment(costs, { algorithm: "network-simplex" }).totalCostExact);
  });
});

describe.each([12, 330])("a triangular matrix of %d rows", (size) => {
  const diagonalOf = (order, columns) => order.map((i) => columns.indexOf(i));

  it.each([
    ["reals", (random) => random.real(), Infinity, 0],
    ["reals and spare columns", (random) => random.real(), Infinity, 7],
    ["reals and a stand-in", (random) => random.real(), 1e9, 0],
    ["small integers", (random) => random.int(0, 999), Infinity, 0],
    ["large integers", (random) => 1e4 * random.int(0, 1e9) + 1, 1e32, 3],
    ["zeros", () => 0, Infinity, 0],
  ])("has its diagonal as the answer, with %s", (_, draw, beyond, spare) => {
    const random = seeded(size);
    const [rows, columns] = [shuffled(random, size), shuffled(random, size + spare)];
    const costs = rows.map((i) => columns.map((j) => (j <= i ? draw(random) : beyond)));
    expect([...solved(costs).columnOfRow]).toEqual(diagonalOf(rows, columns));
  });

  it("leaves one row out if its diagonal is forbidden too", () => {
    const { real } = seeded(size);
    const costs = matrixOf(size, size, (i, j) => (j > i ? real() : Infinity));
    expect(solved(costs)).toMatchObject({ status: "infeasible", shortfall: 1 });
    const next = Array.from(costs.keys(), (i) => (i + 1 < size ? i + 1 : -1));
    expect([...solved(costs, { partial: true }).columnOfRow]).toEqual(next);
  });
});

it.each([
  ["a triangle of blocks", (i, j, real) => (j >> 2 <= i >> 2 ? real() : Infinity)],
  ["a triangle and the diagonal beside it", (i, j, real) => (j <= i + 1 ? real() : Infinity)],
  ["a triangle that must pay", (i, j, real) => (j < i - 3 ? real() : real() < 0.5 ? 1e9 : 1e32)],
  ["rows that want the same columns", (i, j, real) => (real() < 0.02 ? Infinity : i * j)],
])("proves its answer for %s", (_, cell) => {
  const { real } = seeded(1);
  expect(solved(matrixOf(330, 330, (i, j) => cell(i, j, real))).status).toBe("optimal");
});

it("stops at whichever pause the signal comes, and solves the next matrix rightly", () => {
  const { real } = seeded(2);
  const costs = matrixOf(40, 40, (i, j) => (j < i - 3 ? real() : real() < 0.5 ? 1e9 : 1e32));
  const expected = solved(costs);
  let result = { status: "stopped" };
  for (let pauses = 0; result.status === "stopped"; pauses++) {
    let left = pauses;
    const signal = Object.defineProperty({}, "aborted", { get: () => left-- <= 0 });
    result = assignment(costs, { signal });
    expect(assignment(costs)).toEqual(expected);
  }
  expect(result).toEqual(expected);
});
