import { networkFrom } from "@millrace/core";
import { decimalDot, decimalSum } from "@millrace/solver-kit";
import { describe, expect, it } from "vitest";
import { costScaling, minCostFlow, minCostMaxFlow, sensitivity } from "../src/index.js";
import { problemOf, randomProblem, seeded, sparseProblem } from "./problems.js";

const sum = (...terms) => decimalSum(Float64Array.from(terms));
const dot = (a, b) => decimalDot(Float64Array.from(a), Float64Array.from(b));
const edited = (problem, field, id, value) => ({ ...problem, [field]: problem[field].with(id, value) });

/** Few distinct costs and unit amounts, so that nearly every basis is degenerate. */
function assignmentModel(seed) {
  const [random, size] = [seeded(seed), 6];
  const arcs = Array.from({ length: size * size }, (_, i) => [
    i % size,
    size + Math.floor(i / size),
    0,
    random.pick([0, 1, 1, Infinity]),
    random.int(1, 4),
  ]);
  return problemOf([...Array(size).fill(1), ...Array(size).fill(-1)], arcs, random.pick(["geq", "leq", "eq"]));
}

/** Many paths of one length, most of them narrow. */
function gridModel(seed) {
  const [random, side] = [seeded(seed), 5];
  const arcs = [[0, side * side - 1, 0, Infinity, 30]];
  for (let node = 0; node < side * side; node++) {
    for (const next of [node % side < side - 1 ? node + 1 : Infinity, node + side]) {
      if (next >= side * side) continue;
      arcs.push([node, next, 0, random.int(0, 4), random.int(1, 2)], [next, node, 0, random.int(1, 4), 1]);
    }
  }
  return problemOf([9, ...Array(side * side - 2).fill(0), -9], arcs, "eq");
}

/** Production, stock that is carried over, and dear purchases, period by period. */
function lotModel(seed) {
  const [random, periods] = [seeded(seed), 10];
  const arcs = Array.from({ length: periods }, (_, t) => [
    [periods, t, random.pick([0, 0, 1]), random.int(2, 6), random.int(2, 4)],
    [periods, t, 0, Infinity, 30],
    ...(t > 0 ? [[t - 1, t, 0, random.int(1, 3), 1]] : []),
  ]).flat();
  return problemOf([...Array.from({ length: periods }, () => -random.int(1, 6)), 60], arcs, "leq");
}

const MODELS = [
  ["random", (seed) => randomProblem(seed, { divisors: [1] }), 120],
  ["assignment", assignmentModel, 8],
  ["grid", gridModel, 5],
  ["lot sizing", lotModel, 8],
];

function scaled(problem, amount, price) {
  const [lower, capacity, supply] = [problem.lower, problem.capacity, problem.supply].map((list) => list.map(amount));
  return { ...problem, lower, capacity, supply, cost: problem.cost.map(price) };
}

const shifted = (exponent) => (value) => (Number.isFinite(value) ? Number(`${value}e${exponent}`) : value);

function* optima(model, seeds, restate = (problem) => problem) {
  let found = 0;
  for (let seed = 0; seed < seeds; seed++) {
    const problem = restate(model(seed));
    const result = (seed % 2 === 0 ? minCostFlow : costScaling)(problem);
    if (result.status !== "optimal") continue;
    found++;
    yield [problem, result, `seed ${seed}`];
  }
  expect(found).toBeGreaterThan(seeds / 4);
}

/** `step` is finer than the costs, and `far` is beyond any end. */
function confirmRange(problem, { flow }, { arc, costRange }, [step, far], label) {
  const staysOptimal = (cost) => {
    const changed = edited(problem, "cost", arc, cost);
    return minCostFlow(changed).totalCostExact === dot(changed.cost, flow);
  };
  for (const [end, outward] of [
    [costRange.min, -1],
    [costRange.max, 1],
  ]) {
    const where = `${label}, arc ${arc}, end ${end}`;
    if (end === outward * Infinity) expect(staysOptimal(outward * far), where).toBe(true);
    else {
      const found = [-step, 0, step].map((offset) => staysOptimal(sum(end, outward * offset)));
      expect(found, where).toEqual([costRange.min < costRange.max, true, false]);
    }
  }
}

/** The total must rise by `rate` a unit up to `units`, and by more just after. */
function confirmRate(problemAfter, result, rate, units, [step, far], label) {
  const beyondRate = (amount) => {
    const { status, totalCostExact } = minCostFlow(problemAfter(amount));
    if (status !== "optimal") return status;
    const digits = (text) => BigInt(text.replace(/\.(.*)|$/, (_, fraction = "") => fraction.padEnd(30, "0")));
    return Math.sign(Number(digits(totalCostExact) - digits(result.totalCostExact) - digits(dot([rate], [amount]))));
  };
  if (rate === Infinity) return expect([units, beyondRate(step)], label).toEqual([0, "infeasible"]);
  expect([beyondRate(step), beyondRate(Math.min(units, far))], label).toEqual([0, 0]);
  if (units < Infinity) expect([1, "infeasible"], label).toContain(beyondRate(sum(units, step)));
}

function confirm(problem, result, options, amountExponent, costExponent, label) {
  const report = sensitivity(problem, result, options);
  const [amounts, costs] = [amountExponent, costExponent].map((exponent) => [0.5, 1e5].map(shifted(exponent)));
  const raised = (from, field, id, amount) => edited(from, field, id, sum(from[field][id], amount));
  expect(report).toMatchObject({ status: "complete", exact: true });
  for (const entry of report.arcs) {
    const { arc, saving, units } = entry;
    confirmRange(problem, result, entry, costs, label);
    const wider = (amount) => (problem.capacity[arc] < Infinity ? raised(problem, "capacity", arc, amount) : problem);
    confirmRate(wider, result, -saving, units, amounts, `${label}, capacity of arc ${arc}`);
  }
  for (const { node, moreSupply, lessSupply } of report.nodes) {
    for (const [{ cost, units }, sign] of [
      [moreSupply, 1],
      [lessSupply, -1],
    ]) {
      const changed = (amount) => {
        const own = raised(problem, "supply", node, sign * amount);
        return options.balancedAt === undefined ? own : raised(own, "supply", options.balancedAt, -sign * amount);
      };
      confirmRate(changed, result, cost, units, amounts, `${label}, supply of node ${node} by ${sign}`);
    }
  }
  return report;
}

describe.each(MODELS)("on %s models", (_, model, seeds) => {
  it.each([
    [0, 0],
    [-2, -3],
    [-8, 7],
    [9, -8],
    [0, 18],
  ])("solving again confirms every figure, with amounts times 1e%d and costs times 1e%d", (amount, price) => {
    const restate = (problem) => scaled(problem, shifted(amount), shifted(price));
    for (const [problem, result, label] of optima(model, seeds, restate)) {
      const nodes = [...problem.graph.nodes()];
      const report = confirm(problem, result, {}, amount, price, label);
      expect(report.arcs.map(({ arc }) => arc).sort()).toEqual([...problem.graph.arcs()].sort());
      confirm(problem, result, { nodes, balancedAt: nodes[0] }, amount, price, label);
    }
  });

  it("depends on the flow alone, and not on the potentials or on what else is asked", () => {
    for (const [problem, result] of optima(model, seeds)) {
      const { arcs, nodes } = sensitivity(problem, result);
      for (const potential of [undefined, result.potential.map((_, node) => (node % 3) * 1e40)]) {
        expect(sensitivity(problem, { status: "optimal", flow: result.flow, potential })).toMatchObject({
          arcs,
          nodes,
        });
      }
      for (const entry of arcs) expect(sensitivity(problem, result, { arcs: [entry.arc] }).arcs).toEqual([entry]);
      const savings = arcs.flatMap(({ saving }) => (saving > 0 ? [saving] : [])).sort((a, b) => b - a);
      for (const top of [0, 1, 3, Infinity]) {
        const best = sensitivity(problem, result, { top }).arcs;
        expect(best.map(({ saving }) => saving)).toEqual(savings.slice(0, top));
        expect(arcs).toEqual(expect.arrayContaining(best));
      }
    }
  });

  // A cost of 30, or every seventh, stands for a penalty. The twin has small whole numbers, and is confirmed above.
  const PENALTY = 1e5;
  const withPenalties = (problem) => ({
    ...problem,
    cost: problem.cost.map((cost, arc) => (cost === 30 || arc % 7 === 3 ? PENALTY : cost)),
  });
  it.each([
    [1 / 3, Math.PI, undefined],
    [1e-30 / 7, 1e10 / 3, undefined],
    [1e12 / 7, 1e-200 / 3, undefined],
    [1, 0.25, 1e32],
    [1 / 3, Math.SQRT2, 1e32],
    [1, 1 / 3, 1e12],
  ])("agrees with its whole twin in amounts of %d and costs of %d, with penalty %d", (amount, price, penalty) => {
    const priced = (value) => {
      const penalties = penalty === undefined || !Number.isFinite(value) ? 0 : Math.round(value / PENALTY);
      return (value - penalties * PENALTY) * price + penalties * (penalty ?? 0);
    };
    const near = (actual, wanted, unit, where) =>
      expect(actual === wanted || Math.abs(actual - wanted) < 1e-9 * (unit + Math.abs(wanted)), where).toBe(true);
    for (const [twin, whole, label] of optima(model, seeds, penalty && withPenalties)) {
      const problem = scaled(twin, (value) => value * amount, priced);
      const wanted = sensitivity(twin, whole);
      const flow = whole.flow.map((value) => value * amount);
      const [ofSameFlow, ofOwn] = [{ status: "optimal", flow }, minCostFlow(problem)].map((result) =>
        sensitivity(problem, result),
      );
      // Worth does not depend on which optimum is found, but a cost range does.
      for (const [i, { costRange, saving, units }] of wanted.arcs.entries()) {
        const where = `${label}, arc ${i}`;
        for (const end of ["min", "max"]) near(ofSameFlow.arcs[i].costRange[end], priced(costRange[end]), price, where);
        near(ofOwn.arcs[i].saving, priced(saving), price, where);
        near(ofOwn.arcs[i].units, units * amount, amount, where);
      }
      for (const [i, entry] of wanted.nodes.entries()) {
        for (const side of ["moreSupply", "lessSupply"]) {
          near(ofOwn.nodes[i][side].cost, priced(entry[side].cost), price, `${label}, node ${i}`);
          near(ofOwn.nodes[i][side].units, entry[side].units * amount, amount, `${label}, node ${i}`);
        }
      }
    }
  });
});

it("is confirmed on a network whose searches are long", () => {
  const problem = sparseProblem(400);
  const result = minCostFlow(problem);
  const all = sensitivity(problem, result);
  const arcs = all.arcs.filter(({ arc, flow }) => arc % (flow > 0 ? 7 : 150) === 0).map(({ arc }) => arc);
  const report = confirm(problem, result, { arcs, nodes: [0, 150, 399] }, 0, 0, "sparse");
  expect(report.arcs).toEqual(arcs.map((arc) => all.arcs[arc]));
  expect(report.nodes).toEqual([0, 150, 399].map((node) => all.nodes[node]));
});

describe("a degenerate plan", () => {
  // Two full arcs in a row, a full arc with two equally dear ways round it, an idle arc, a fixed one and a loop.
  const arcs = [
    [0, 1, 0, 2, 1],
    [1, 2, 0, 2, 1],
    [0, 2, 0, 3, 4],
    [0, 2, 0, 1.5, 10],
    [0, 2, 0, 2.25, 10],
    [0, 2, 0, Infinity, 12.5],
    [0, 2, 1, 1, 20],
    [1, 1, 0, 5, -0.1],
  ];
  const problem = problemOf([9.75, 0, -9.75], arcs);
  const result = minCostFlow(problem);

  it("has these figures", () => {
    const rows = sensitivity(problem, result).arcs.map((entry) => [
      ...[entry.flow, entry.costRange.min, entry.costRange.max],
      ...[entry.reducedCost, entry.saving, entry.units],
    ]);
    expect(rows).toEqual([
      [2, -Infinity, 11.5, -10.5, 0, Infinity],
      [2, -Infinity, 11.5, -10.5, 0, Infinity],
      [3, -Infinity, 12.5, -8.5, 6, 3.75],
      [1.5, -Infinity, 12.5, -2.5, 0, Infinity],
      [2.25, -Infinity, 12.5, -2.5, 0, Infinity],
      [0, 10, Infinity, 2.5, 0, Infinity],
      [1, -Infinity, Infinity, 0, 0, Infinity],
      [5, -Infinity, 0, -0.1, 0.1, Infinity],
    ]);
  });

  it("lists what is asked for, in that order", () => {
    const ids = (options) => {
      const report = sensitivity(problem, result, options);
      return [report.arcs.map(({ arc }) => arc), report.nodes.map(({ node }) => node)];
    };
    expect(ids({ arcs: Int32Array.of(5, 0, 5) })).toEqual([[5, 0, 5], []]);
    expect(ids({ nodes: new Set([2, 0]) })).toEqual([[], [2, 0]]);
    expect(ids({ arcs: [7, 0, 7], top: 5 })).toEqual([[7], []]);
  });

  it.each([
    [{ arcs: [8] }, "UNKNOWN_ARC", "arcs names 8, which is not an arc"],
    [{ arcs: ["1"] }, "UNKNOWN_ARC", 'arcs names "1"'],
    [{ nodes: [-1] }, "UNKNOWN_NODE", "nodes names -1"],
    [{ balancedAt: 3 }, "UNKNOWN_NODE", "balancedAt names 3"],
    [{ arcs: 2 }, "INVALID_OPTION", "arcs must be a list of ids"],
    [{ top: 1.5 }, "INVALID_OPTION", "top must be a whole number"],
    [{ top: null }, "INVALID_OPTION", "top must be a whole number"],
    [{ arc: [1] }, "UNKNOWN_FIELD", '"arcs"'],
  ])("refuses the options %j", (options, code, text) => {
    const error = expect.objectContaining({ code, message: expect.stringContaining(text) });
    expect(() => sensitivity(problem, result, options)).toThrow(error);
  });

  it.each([
    ["no result", problem, undefined, "its status is undefined"],
    ["an infeasible result", problem, minCostFlow({ ...problem, supply: [1, 0, 0] }), 'its status is "infeasible"'],
    ["another graph", problemOf([9.75, 0, -9.75], arcs.slice(1)), result, "flow has length 8"],
    ["other bounds", edited(problem, "capacity", 2, 2), result, "outside its bounds"],
    ["other supplies", { ...problem, supply: [11, 0, -11] }, result, "the net outflow of node 0"],
    ["other costs", edited(problem, "cost", 5, 9.999), result, /it pays to send .*more along arc 5/],
    ["other real costs", edited(problem, "cost", 5, 10 - 1e-6 / 3), result, "it pays to send"],
    [
      "a maximum flow",
      { ...problem, lower: 0, supply: 0 },
      minCostMaxFlow({ ...problem, lower: 0, source: 0, sink: 1 }),
      "node",
    ],
  ])("refuses %s", (_, other, claimed, text) => {
    expect(() => sensitivity(other, claimed)).toThrow(text);
    expect(() => sensitivity(other, claimed)).toThrow(expect.objectContaining({ code: "INVALID_VALUE" }));
  });

  it("allows for a gain that a solve may have rounded away", () => {
    const nearly = edited(problem, "cost", 5, 10 - 1e-9 / 3);
    expect(sensitivity(nearly, { ...result, exact: false }).arcs[5]).toMatchObject({ reducedCost: 0 });
  });
});

it("keeps the small digits beside a penalty that is paid, and takes a huge capacity for unlimited", () => {
  const arcs = [
    { from: "mill", to: "depot", capacity: 4, cost: 1.25 },
    { from: "mill", to: "depot", capacity: Number.MAX_VALUE, cost: 2 },
    { from: "depot", to: "shop", cost: 1e32 },
    { from: "mill", to: "mill", capacity: 1, cost: 1 },
    { from: "shop", to: "port", capacity: 0, cost: -3 },
    ...[0, 1].map(() => ({ from: "port", to: "shop", capacity: Number.MAX_VALUE, cost: 1 })),
  ];
  const problem = networkFrom({ supply: { mill: 10, shop: -10 }, arcs });
  expect(sensitivity(problem, minCostFlow(problem), { top: 2 }).arcs).toMatchObject([
    { arc: 4, saving: 2, units: Infinity },
    { arc: 0, costRange: { min: -Infinity, max: 2 }, saving: 0.75, units: 6 },
  ]);
});

it("stops when told to, with the arcs that it has finished", () => {
  const problem = sparseProblem(1000);
  const result = minCostFlow(problem);
  expect(sensitivity(problem, result, { timeLimitMs: 0 })).toMatchObject({ reason: "time-limit", arcs: [] });
  const all = sensitivity(problem, result, { arcs: problem.graph.arcs() }).arcs;
  let [isSolving, pauses] = [false, 0];
  const signal = {
    get aborted() {
      return isSolving && ++pauses > 3;
    },
  };
  const { status, arcs } = sensitivity(problem, result, {
    signal,
    onProgress: ({ phase }) => (isSolving = phase === "solving"),
  });
  expect([status, arcs.length > 0, arcs.length < all.length]).toEqual(["stopped", true, true]);
  expect(arcs).toEqual(arcs.map(({ arc }) => all[arc]));
});
