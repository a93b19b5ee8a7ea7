import { describe, expect, it } from "vitest";
import { assignment, minCostFlowAlgorithms, verifyAssignment } from "../src/index.js";
import { COST_KINDS, matrixOf, randomMatrix } from "./matrices.js";
import { seeded } from "./problems.js";

/** Every matching on the pairs that `isAllowed` accepts, as the column of each row. */
function allMatchings(costs, isAllowed) {
  return costs.reduce(
    (matchings, row) =>
      matchings.flatMap((taken) =>
        [-1, ...row.keys()]
          .filter((column) => column < 0 || (isAllowed(row[column]) && !taken.includes(column)))
          .map((column) => [...taken, column]),
      ),
    [[]],
  );
}

const paid = (costs, columnOfRow) => costs.flatMap((row, i) => (columnOfRow[i] < 0 ? [] : [row[columnOfRow[i]]]));
const sum = (values) => values.reduce((total, value) => total + value, 0);

function solved(costs, { algorithm, warmStart, ...problem }) {
  const result = assignment(costs, { algorithm, warmStart, ...problem });
  expect(verifyAssignment(costs, result, problem).errors).toEqual([]);
  return result;
}

describe("a partial assignment", () => {
  it("puts more pairs before a lower total, and adds decimals exactly", () => {
    const costs = [
      [0.01, 0.1, 0.9],
      [0.2, 0.8, 0.9],
      [0.9, 0.9, 0.71],
    ];
    const result = solved(costs, { maxCost: 0.7 });
    expect(result).toMatchObject({ totalCostExact: "0.3", exact: true, algorithm: "jonker-volgenant" });
    expect([...result.columnOfRow, ...result.rowOfColumn]).toEqual([1, 0, -1, 1, 0, -1]);
    expect(solved(costs, { maxCost: 0.71 }).totalCost).toBe(1.01);
    expect(structuredClone(result)).toEqual(result);
  });

  it.each(Object.entries(COST_KINDS))("agrees with brute force on %s", (_, draw) => {
    const seen = { full: 0, partial: 0 };
    for (let seed = 0; seed < 250; seed++) {
      const random = seeded(seed);
      const costs = randomMatrix(random, random.int(1, 5), random.int(1, 5), draw);
      const [maximize, maxCost] = [random.chance(0.4), random.pick([undefined, draw(random)])];
      const options = { maximize, ...(maxCost === undefined ? { partial: true } : { maxCost }) };
      const choices = allMatchings(costs, (cost) => cost < Infinity && !(cost > maxCost)).map((m) => paid(costs, m));
      const [best] = choices.sort((a, b) => b.length - a.length || (maximize ? -1 : 1) * (sum(a) - sum(b)));
      seen[best.length === Math.min(costs.length, costs[0].length) ? "full" : "partial"]++;
      for (const algorithm of ["auto", random.pick(minCostFlowAlgorithms)]) {
        const result = solved(costs, { ...options, algorithm });
        const own = paid(costs, result.columnOfRow);
        expect(own.length, `seed ${seed}`).toBe(best.length);
        const slack = (result.errorBound ?? 0) + 1e-15 * sum(best.map(Math.abs));
        expect(Math.abs(result.totalCost - sum(best)), `seed ${seed}`).toBeLessThanOrEqual(slack);
        expect(Math.abs(result.totalCost - sum(own))).toBeLessThanOrEqual(slack);
      }
    }
    expect(Math.min(seen.full, seen.partial)).toBeGreaterThan(40);
  });

  it("agrees with a stand-in on larger matrices, and keeps the documented proof", () => {
    for (let seed = 0; seed < 60; seed++) {
      const random = seeded(seed);
      const [rows, columns, maxCost] = [random.int(20, 100), random.int(20, 100), random.pick([5, 15, 40])];
      const costs = matrixOf(rows, columns, () => random.int(0, 999));
      const { columnOfRow, totalCost, cover, rowDual, columnDual } = solved(costs, { maxCost });
      const standIns = costs.map((row) => row.map((cost) => (cost > maxCost ? 1e6 : cost)));
      const count = paid(costs, columnOfRow).length;
      const padded = assignment(standIns, { algorithm: "network-simplex" });
      expect(totalCost + 1e6 * (Math.min(rows, columns) - count)).toBe(padded.totalCost);

      expect(cover.rows.length + cover.columns.length).toBe(count);
      expect(sum([...rowDual, ...columnDual])).toBe(totalCost);
      const isSound = (cost, i, j) => {
        const members = cover.rows.includes(i) + cover.columns.includes(j);
        return cost > maxCost || members === 2 || (members === 1 && rowDual[i] + columnDual[j] <= cost);
      };
      expect(costs.every((row, i) => row.every((cost, j) => isSound(cost, i, j)))).toBe(true);
    }
  });

  it.each(["auto", "cost-scaling"])("may have no pairs (%s)", (algorithm) => {
    const none = { status: "optimal", totalCost: 0, totalCostExact: "0", cover: { rows: [], columns: [] } };
    for (const costs of [[], [[], []], [[Infinity, 2]], [[3], [4]]]) {
      for (const maximize of [false, true]) {
        const result = solved(costs, { maxCost: 1, maximize, algorithm });
        expect(result).toMatchObject(none);
        expect([...result.columnOfRow]).toEqual(costs.map(() => -1));
      }
    }
  });

  it("is required in full if partial is false, whatever maxCost forbids", () => {
    const costs = [
      [1, 5],
      [2, 9],
    ];
    expect(solved(costs, { maxCost: 5, partial: false }).totalCost).toBe(7);
    expect(solved(costs, { maxCost: 4, partial: false })).toMatchObject({ status: "infeasible", shortfall: 1 });
    expect(solved(costs, { maxCost: Infinity }).totalCost).toBe(7);
    expect(solved(costs, { maxCost: -Infinity }).totalCost).toBe(0);
  });

  it("takes a warm start, and stops when asked", () => {
    const costs = matrixOf(30, 30, (i, j) => i * j);
    const warmStart = solved(costs, { maxCost: 50 });
    expect(solved(costs, { maxCost: 50, warmStart })).toEqual(warmStart);
    expect(assignment(costs, { partial: true, timeLimitMs: 0 })).toMatchObject({ reason: "time-limit" });
    expect(assignment(costs, { maxCost: 9, signal: AbortSignal.abort() })).toMatchObject({ reason: "aborted" });
  });

  it.each([
    [[[1]], { partial: 1 }, "partial must be true or false, but is 1"],
    [[[1]], { maxCost: Number.NaN }, "maxCost must be a number, but is NaN"],
    [[[1]], { maxCost: "0.7" }, "maxCost must be a number"],
    [[[1]], { maxcost: 1 }, 'did you mean "maxCost"'],
    [[[9, Number.NaN]], { maxCost: 1 }, "costs[0][1] must be a finite number"],
    [[[9, 9], [9]], { maxCost: 1 }, "costs[1] has length 1"],
  ])("refuses bad input %#", (costs, options, message) => {
    expect(() => assignment(costs, options)).toThrow(message);
    expect(() => verifyAssignment(costs, { status: "optimal" }, options)).toThrow(message);
  });
});

describe("verifyAssignment, of a partial assignment", () => {
  const options = { partial: true };

  it("accepts only the best matchings, even with the best's proof or their own", () => {
    for (let seed = 0; seed < 60; seed++) {
      const random = seeded(seed);
      const draw = () => random.pick([random.int(-3, 9), random.int(0, 9), Infinity, Infinity, Infinity]);
      const costs = matrixOf(random.int(2, 4), random.int(2, 4), draw);
      const best = assignment(costs, options);
      const size = paid(costs, best.columnOfRow).length;
      for (const columnOfRow of allMatchings(costs, Number.isFinite)) {
        const own = paid(costs, columnOfRow);
        const alone = costs.map((row, i) => row.map((cost, j) => (j === columnOfRow[i] ? cost : Infinity)));
        const [withBests, withOwn] = [best, assignment(alone, options)].map(({ cover, rowDual, columnDual }) => {
          const claim = { status: "optimal", columnOfRow, cover, rowDual, columnDual };
          return verifyAssignment(costs, claim, options).valid;
        });
        const isBest = own.length === size && sum(own) === best.totalCost;
        expect(withBests, `seed ${seed}`).toBe(isBest);
        if (!isBest) expect(withOwn, `seed ${seed}`).toBe(false);
      }
    }
  });

  const costs = [
    [1, Infinity, Infinity],
    [2, Infinity, Infinity],
    [0, 3, 4],
  ];
  const good = assignment(costs, options);
  const bare = { ...good, totalCost: undefined, totalCostExact: undefined, rowOfColumn: undefined };

  it.each([
    [{ ...bare, columnOfRow: [0, -1, -1] }, "the cover has 2 rows and columns, but the number of pairs is 1"],
    [{ ...bare, columnOfRow: [-1, 0, 1] }, "row 0 should be used before"],
    [{ ...bare, columnOfRow: [0, -1, 0] }, "row 2 and column 0 are paired, but both are in the cover"],
    [{ ...bare, columnOfRow: [0, 0, -1] }, "column 0"],
    [{ ...bare, columnOfRow: [0, 2, 1] }, "row 1 and column 2 are not an allowed pair"],
    [{ ...good, cover: { rows: [0, 2], columns: [] } }, "row 1 and column 0 are an allowed pair, but neither"],
    [{ ...good, cover: { rows: [2, 2], columns: [0] } }, "rows lists 2 twice"],
    [{ ...good, cover: null }, "the proof is missing"],
    [{ ...good, cover: undefined }, "must be used up"],
    [{ ...good, rowDual: undefined }, "the proof is missing"],
    [{ ...good, totalCost: 3 }, "costs 4, not 3"],
    [assignment(costs), 'the status is "infeasible"'],
  ])("names the fault in claim %#", (claim, message) => {
    expect(verifyAssignment(costs, claim, options).errors.join("\n")).toContain(message);
  });

  it("goes by the options that it is given", () => {
    expect(verifyAssignment(costs, good).valid).toBe(false);
    expect(verifyAssignment(costs, good, { maxCost: 3 }).valid).toBe(true);
    expect(verifyAssignment(costs, good, { maxCost: 2 }).valid).toBe(false);
    expect(verifyAssignment(costs, good, { partial: true, maximize: true }).valid).toBe(false);
    expect(verifyAssignment([[1, 2]], assignment([[1, 2]]), options).valid).toBe(true);
  });
});
