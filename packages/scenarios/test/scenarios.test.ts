import { ListDigraph, MillraceError, networkFrom } from "@millrace/core";
import { maxFlow } from "@millrace/max-flow";
import { minCostFlow, minCostMaxFlow, minCostPartialFlow } from "@millrace/min-cost-flow";
import { planFlows } from "@millrace/planning";
import { describe, expect, it } from "vitest";
import { randomFrom, randomModel } from "../../planning/test/models.js";
import { planScenarios, solveScenarios } from "../node_modules/.cache/bundle/scenarios.js";
import { all, ringNetwork } from "./support.js";

const pair = () =>
  networkFrom({
    supply: { a: 10, b: -10 },
    arcs: [
      { from: "a", to: "b", capacity: 6, cost: 2.5 },
      { from: "a", to: "b", cost: 4 },
    ],
  });
const named = (lists) => lists.map((edits, index) => ({ name: `case ${index}`, edits }));
const brief = ({ status, objectiveExact, amount }) => [status, objectiveExact, amount];

function edited(problem, edits) {
  const copy = { ...problem, lower: problem.cost.map(() => 0) };
  for (const { arc, node, ...values } of edits) {
    for (const [field, value] of Object.entries(values)) copy[field] = copy[field].with(arc ?? node, value);
  }
  return copy;
}

function randomEdits(random, { cost, supply }, kind, unit) {
  return Array.from({ length: random(4) }, () => {
    const [arc, choice] = [random(cost.length), random(kind === "max-flow" ? 2 : kind === "min-cost-max-flow" ? 3 : 5)];
    if (choice === 0) return { arc: random(2) ? arc : 0, capacity: 0, lower: 0 };
    if (choice === 1) return { arc, capacity: random(3) ? 3 + random(300) / 10 : Infinity };
    if (choice === 2) return { arc, cost: (random(200) - 120) * unit };
    return choice === 3 ? { node: random(supply.length), supply: random(30) - 20 } : { arc, lower: 2, capacity: 9 };
  });
}

describe.each([
  ["min-cost", minCostFlow],
  ["partial", minCostPartialFlow],
  ["min-cost-max-flow", minCostMaxFlow, { source: 0, sink: 6, limit: 25 }],
  ["max-flow", maxFlow, { source: 0, sink: 6 }],
])("scenarios of kind %s", (kind, solve, more) => {
  it.each([1, 0.25, 1e12])("agree with fresh solves, with costs in units of %d", async (unit) => {
    const [problem, random] = [{ ...ringNetwork(3, 12, unit), ...more }, randomFrom(unit % 97)];
    const lists = Array.from({ length: 300 }, () => randomEdits(random, problem, kind, unit));
    const results = await all(solveScenarios(problem, named(lists), { kind, workers: 2 }));
    expect(results.map(({ index, name }) => [index, name])).toEqual(lists.map((_, index) => [index, `case ${index}`]));
    const fresh = lists.map((edits) => solve(edited(problem, edits)));
    const wanted = fresh.map(({ status, totalCostExact, valueExact, value, shipped }) =>
      kind === "max-flow" ? [status, valueExact, undefined] : [status, totalCostExact, value ?? shipped],
    );
    expect(results.map(brief)).toEqual(wanted);
    expect(new Set(results.map(({ objectiveExact }) => objectiveExact)).size).toBeGreaterThan(4);
  });
});

it.each([false, true])("scenarios of plans agree with planFlows, with maximize %s", async (maximize) => {
  const seen = new Set();
  for (let seed = 0; seed < 8; seed++) {
    const [model, random] = [randomModel(seed), randomFrom(seed)];
    const cases = Array.from({ length: 60 }, () => {
      const [arc, site] = [random(model.arcs.length), random(model.nodes.length)];
      const field = ["supply", "demand", "shortageCost", "capacity", "cost"][random(5)];
      const ofSite = { [field]: random(4) === 0 && !["demand", "cost"].includes(field) ? Infinity : random(400) / 10 };
      const ofLane = { cost: random(20) - 8, lower: 0, capacity: [0, 30, Infinity][random(3)] };
      const nodes = model.nodes.with(site, { ...model.nodes[site], ...ofSite });
      const fresh = planFlows({ nodes, arcs: model.arcs.with(arc, { ...model.arcs[arc], ...ofLane }) }, { maximize });
      seen.add(fresh.status);
      return {
        edits: [
          { arc, ...ofLane },
          { node: nodes[site].id, ...ofSite },
        ],
        wanted: [fresh.status, fresh.totalCostExact, undefined],
      };
    });
    const results = await all(planScenarios(model, named(cases.map(({ edits }) => edits)), { maximize, workers: 1 }));
    expect(results.map(brief)).toEqual(cases.map(({ wanted }) => wanted));
  }
  expect(seen.size).toBe(3);
});

it("takes a plan's own records and unlimited stock", async () => {
  const nodes = [
    { id: 1, supply: Infinity },
    { id: 2, demand: 3 },
  ];
  const model = { nodes, arcs: [{ a: 1, b: 2, km: 10 }], fields: { from: "a", to: "b", cost: ({ km }) => km / 4 } };
  const results = await all(
    planScenarios(model, named([[], [{ node: "2", demand: 1e9 }], [{ node: 3, demand: 1 }], [{ arc: 1, cost: 1 }]])),
  );
  expect(results.map(({ objective, message }) => objective ?? message)).toEqual([
    7.5,
    2.5e9,
    expect.stringContaining("no node 3"),
    "the model has no arc 1",
  ]);
});

it("maximizes, and keeps the ids of a graph with gaps", async () => {
  const graph = new ListDigraph();
  const [gone, a, b] = [graph.addNode(), graph.addNode(), graph.addNode()];
  const arcs = [graph.addArc(gone, a), graph.addArc(a, b), graph.addArc(a, b)];
  graph.removeNode(gone);
  const problem = { graph, capacity: 6, cost: [0, 2.5, 4], supply: [0, 10, -10] };
  const scenarios = named([[], [{ arc: arcs[1], cost: 5 }], [{ arc: arcs[0], cost: 5 }], []]);
  const results = await all(solveScenarios(problem, scenarios, { maximize: true, workers: 1 }));
  expect(results.map(({ objective, status }) => objective ?? status)).toEqual([34, 46, "error", 34]);
});

it("reports each bad scenario by name, and none leaves a trace on the next", async () => {
  const good = { arc: 1, cost: 100 };
  const bad = [
    [[good, { arc: 7, cost: 1 }], /no arc 7/],
    [[good, { arc: "length", cost: 1 }], /no arc "length"/],
    [[good, { node: 2, supply: 1 }], /no node 2/],
    [[good, { arc: 0, capcity: 1 }], /did you mean "capacity"/],
    [[good, { arc: 0, cost: Number.NaN }], /cost of arc 0 must be a number, but is NaN/],
    [[good, { arc: 0, capacity: -Infinity }], /capacity of arc 0 must be a number/],
    [[good, { arc: 0, capacity: null }], /capacity of arc 0 must be a number/],
    [[good, { arc: 0, cost: () => 1 }], /but is a function/],
    [[good, { arc: 0, cost: Infinity }], /cost .*a → b.*Infinity/],
    [[good, { arc: 0, lower: 7 }], /a → b.*lower/],
    [[good, { arc: 0 }], /no new value/],
    [[good, { cost: 1 }], /"arc" or "node"/],
    [[good, null], /must be an object/],
    [undefined, /edits must be an array/],
  ];
  const results = await all(solveScenarios(pair(), named(bad.flatMap(([edits]) => [edits, []])), { workers: 1 }));
  for (const [i, [, message]] of bad.entries()) {
    expect(results[2 * i]).toEqual({
      index: 2 * i,
      name: `case ${2 * i}`,
      status: "error",
      message: expect.stringMatching(message),
    });
    expect(results[2 * i + 1].objective).toBe(31);
  }
  const unread = await all(solveScenarios(pair(), [null, { name: "typo", error: "line 3: no such lane" }]));
  expect(unread).toMatchObject([
    { name: "scenario 0", status: "error" },
    { name: "typo", message: "line 3: no such lane" },
  ]);
});

it("throws for a bad base or bad options, and blames no scenario", async () => {
  const { cost: _, ...costless } = pair();
  expect(() => solveScenarios(costless, [])).toThrow(/no cost/);
  expect(() => solveScenarios(pair(), 3)).toThrow(/scenarios must be a list/);
  expect(() => solveScenarios({ ...pair(), limit: 1 }, [])).toThrow(/limit/);
  for (const options of [
    { workers: 0 },
    { workers: 1.5 },
    { workers: 1e6 },
    { kind: "flow" },
    { worker: 1 },
    { signal: { aborted: false } },
  ]) {
    expect(() => solveScenarios(pair(), [], options)).toThrow(MillraceError);
  }
  const crossed = solveScenarios({ ...pair(), lower: 7 }, named([[]]));
  await expect(all(crossed)).rejects.toMatchObject({ code: "LOWER_ABOVE_CAPACITY" });
});

it("reads its input before it returns", async () => {
  const [problem, edit] = [pair(), { arc: 1, cost: 5 }];
  const results = solveScenarios(problem, named([[edit]]));
  problem.cost[0] = edit.cost = 0;
  expect((await all(results))[0].objective).toBe(35);
});

describe("a long sweep", () => {
  const problem = ringNetwork(1, 200);
  const scenarios = named(Array.from({ length: 20_000 }, (_, i) => [{ arc: i % 800, cost: i % 7 }]));

  it("streams, and an abort leaves the rest stopped", async () => {
    const controller = new AbortController();
    const statuses = [];
    for await (const { status } of solveScenarios(problem, scenarios, { signal: controller.signal, workers: 2 })) {
      statuses.push(status);
      controller.abort();
    }
    expect([statuses.length, statuses[0], statuses.at(-1)]).toEqual([20_000, "optimal", "stopped"]);
  });

  it.each([0, 1])("stops at a time limit of %d ms", async (timeLimitMs) => {
    expect((await all(solveScenarios(problem, scenarios, { timeLimitMs }))).at(-1).status).toBe("stopped");
  });

  it("ends its threads when the reader leaves", async () => {
    const threads = () => process.report.getReport().workers.length;
    for await (const _ of solveScenarios(problem, scenarios, { workers: 2 })) {
      expect(threads()).toBeGreaterThan(0);
      break;
    }
    expect(threads()).toBe(0);
  });

  it("counts each scenario once in its progress", async () => {
    const seen = [];
    await all(
      solveScenarios(problem, scenarios.slice(0, 500), {
        timeLimitMs: 1e12,
        onProgress: ({ done }) => seen.push(done),
      }),
    );
    expect(seen).toEqual([...new Set(seen)].sort((a, b) => a - b));
    expect(seen.at(-1)).toBe(500);
  });
});
