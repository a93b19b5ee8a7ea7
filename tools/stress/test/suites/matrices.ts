// A matrix's answer must pass its verifier, and match the proven answer to the same problem as a network.

import { equal } from "node:assert/strict";
import { assignment, transport, verifyAssignment, verifyTransport } from "@millrace/min-cost-flow";
import { test } from "vitest";
import { seeded } from "../../../../packages/solver-kit/test/support.js";
import { during, edited, pickName, scalerFor, testCases } from "../cases/case.js";
import { COSTS, UNIFORM_AMOUNTS } from "../cases/magnitudes.js";
import { problemOf, range, sum } from "../models/model.js";
import { table } from "../models/trade.js";
import { checkAgreement } from "../proofs/agreement.js";
import { checkVerdict } from "../proofs/flow.js";
import { solve as solveNetwork } from "./min-cost-flow.js";

/** `mass(random)` draws a row's supply or a column's demand. */
const solveTables = (mass, solve) => (recipe, random) => {
  const [side, stretch] = [Math.sqrt(recipe.size), random.pick([1, 1, 0.5, 2])];
  const [rows, columns] = [side * stretch, side / stretch].map(Math.ceil);
  const [stocks, needs] = [rows, columns].map((count) => range(count).map(() => mass(random)));
  const supplyType = sum(stocks) > sum(needs) ? "leq" : "geq";
  const model = table(random, stocks, needs);
  const scale = scalerFor(recipe, model);
  const solveVersion = (step, version, options) => {
    const network = problemOf(scale(version));
    network.cost.fill(0, rows * columns);
    const cost = range(rows).map((row) => network.cost.slice(row * columns, (row + 1) * columns));
    const [supply, demand] = [network.supply.slice(0, rows), network.supply.slice(rows, -1).map(Math.abs)];
    return during(step, () => {
      const result = solve({ supply, demand, cost, supplyType }, options);
      checkAgreement("totalCost", result, solveNetwork("as a network", network, {}));
      return result;
    });
  };
  const warmStart = solveVersion("cold", model, {});
  solveVersion("warm", edited(model, random.pick(["a few costs", "many costs"]), random), { warmStart });
};

function assign({ cost }, options) {
  const result = assignment(cost, options);
  checkVerdict(verifyAssignment(cost, result));
  return result;
}

function ship(problem, options) {
  const result = transport(problem, options);
  checkVerdict(verifyTransport(problem, result));
  return result;
}

const TABLE = { model: "table", variants: [] };

testCases(
  "assignment",
  30,
  solveTables(() => 1, assign),
  (inTurn, random) => ({
    ...TABLE,
    amounts: "plain",
    costs: inTurn(["plain", "thirds, spread over 40 bits", ...range(3).map(() => pickName(COSTS, random))]),
  }),
);
testCases(
  "transport",
  12,
  solveTables((random) => random.int(1, 100), ship),
  (_, random) => ({
    ...TABLE,
    amounts: pickName(UNIFORM_AMOUNTS, random),
  }),
);

test.for([2, 6])(
  "a transport of 600 points to 500 in %d dimensions, with and without a penalty to pay",
  (dimension) => {
    const random = seeded(dimension);
    const [supply, demand] = [600, 500].map((count) => range(count).map(() => (count === 600 ? 5 : 6)));
    const [from, to] = [supply, demand].map((side) => side.map(() => range(dimension).map(() => random.int(0, 999))));
    const plain = ship({ supply, demand, cost: { from, to, metric: "manhattan" } }, {});
    // Each plan pays the penalty for all that the first column needs.
    const cost = (row, column) =>
      sum(from[row].map((x, axis) => Math.abs(x - to[column][axis]))) + (column ? 0 : 2 ** 52);
    const { totalCostExact } = ship({ supply, demand, cost }, {});
    equal(BigInt(totalCostExact), BigInt(plain.totalCostExact) + 6n * 2n ** 52n);
  },
);
