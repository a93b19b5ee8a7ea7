// Matrices large enough to slow the assignment kernel, with costs and duals beyond its range.

import { assignment, verifyAssignment } from "@millrace/min-cost-flow";
import { testCases } from "../cases/case.js";
import { range } from "../models/model.js";
import { checkVerdict } from "../proofs/flow.js";

const SIDE = 330;

const twoSizes = (random) => random.pick([1e9, 1e32]);

/** Each draws the cost of row `i` and column `j`. */
const SHAPES = {
  triangle: (random, i, j) => (j <= i ? random.real() : Infinity),
  "triangle that pays one penalty": (random, i, j) => (j < i - 3 ? random.int(0, 999) : 1e32),
  "triangle that pays two penalties": (random, i, j) => (j < i - 3 ? random.real() : twoSizes(random)),
  "triangle that pays many penalties": (random, i, j) => (j < i - 3 ? random.int(0, 999) : 1e32 * (1 + random.real())),
  "products that pay a penalty": (random, i, j) => (i === 0 || random.chance(0.02) ? 1e32 : i * j),
  "few pairs without a penalty": (random, _, j) => (j < SIDE / 2 && random.chance(0.1) ? random.real() : 1e32),
  "products with gaps": (random, i, j) => (random.chance(0.02) ? Infinity : i * j),
};

testCases(
  "assignment of a shape",
  Object.keys(SHAPES).length,
  ({ model }, random) => {
    const costs = range(SIDE).map((i) => range(SIDE).map((j) => SHAPES[model](random, i, j)));
    for (const options of [{}, { maxCost: costs[SIDE - 1][1] }]) {
      checkVerdict(verifyAssignment(costs, assignment(costs, options), options));
    }
  },
  (inTurn) => ({ model: inTurn(Object.keys(SHAPES)), size: SIDE ** 2, variants: [], amounts: "plain", costs: "plain" }),
);
