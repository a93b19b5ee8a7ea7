import { verifyMinCostFlow } from "@millrace/min-cost-flow";
import { expect, it } from "vitest";
import { planFlows } from "../src/index.js";
import { LivePlan } from "../src/internal.js";
import { solveByTheRules } from "./linear-program.js";
import { lanes, randomFrom, randomModel } from "./models.js";

/** Makes the same edit to the records and to the live plan. One in three takes a field away. */
function editBoth(model, live, random) {
  const isOfLane = random(3) === 0;
  const records = isOfLane ? model.arcs : model.nodes;
  const fields = isOfLane ? ["cost", "capacity", "lower"] : ["supply", "demand", "shortageCost", "capacity", "cost"];
  const [at, field] = [random(records.length), fields[random(fields.length)]];
  const absent = ["capacity", "shortageCost"].includes(field) ? Infinity : 0;
  const value = random(3) === 0 ? absent : random(200) / 10;
  const edited = { ...records[at], [field]: value === Infinity ? undefined : value };
  if (edited.lower > edited.capacity) return;
  records[at] = edited;
  if (isOfLane) live.setLane(at, field, value);
  else live.setSite(at, field, value);
}

it.each([false, true])("edits of lanes and sites agree with HiGHS, with maximize %s", async (maximize) => {
  const seen = new Set();
  for (let seed = 0; seed < 40; seed++) {
    const [model, random] = [randomModel(seed), randomFrom(seed + 1000)];
    const live = new LivePlan(model, maximize);
    for (let step = 0; step < 15; step++) {
      editBoth(model, live, random);
      const [update, wanted] = [live.solve(), solveByTheRules(model, maximize)];
      expect(update.status, `seed ${seed}`).toBe(wanted.status);
      seen.add(update.status);
      const [plan, fresh] = [await live.result(), planFlows(model, { maximize })];
      expect([plan.status, plan.totalCostExact]).toEqual([fresh.status, fresh.totalCostExact]);
      if (update.status !== "optimal") continue;
      expect(update.totalCost).toBeCloseTo(wanted.total, 5);
      expect(plan.nodes.map(({ price }) => price)).toEqual(fresh.nodes.map(({ price }) => price));
      const { network, result } = live.optimum();
      expect(verifyMinCostFlow(network.problem, result).valid).toBe(true);
    }
  }
  expect([...seen].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
});

it("refuses what planFlows refuses, by name, and carries on", () => {
  const nodes = [
    { id: "plant", supply: 9 },
    { id: "shop", demand: 4 },
  ];
  const live = new LivePlan({ nodes, arcs: lanes(["plant", "shop", 2, 5]) });
  expect(() => live.setSite(1, "demand", -1)).toThrow(/demand of shop must be a finite number that is not negative/);
  expect(() => live.setLane(0, "cost", Infinity)).toThrow(/cost of plant → shop must be a finite number/);
  live.setLane(0, "lower", 6);
  expect(() => live.solve()).toThrow(/plant → shop/);
  live.setLane(0, "lower", 0);
  expect(live.solve()).toMatchObject({ totalCost: 8, changedArcs: [0] });
});
