import { describe, expect, it } from "vitest";
import { planFlows, planSensitivity } from "../src/index.js";
import { solveByTheRules } from "./linear-program.js";
import { lanes, randomModel } from "./models.js";

const FAR = 1000;
const STEP = 1 / 64;

const changed = (model, list, index, fields) => ({
  ...model,
  [list]: model[list].with(index, { ...model[list][index], ...fields }),
});

describe.each([false, true])("with maximize: %s, a linear program confirms", (maximize) => {
  const sign = maximize ? -1 : 1;
  const cases = Array.from({ length: 40 }, (_, seed) => randomModel(seed))
    .map((model) => [model, planFlows(model, { maximize })])
    .filter(([, plan]) => plan.status === "optimal");
  /** By how much the best plan for the model beats this total. */
  const gainOver = (model, total) => {
    const best = solveByTheRules(model, maximize);
    return best.status === "optimal" ? sign * (total - best.total) : Infinity;
  };

  it("each end of a lane's range", () => {
    let ends = 0;
    for (const [model, plan] of cases) {
      for (const { index, flow, cost, costRange } of planSensitivity(model, plan, { maximize }).arcs) {
        const regretAt = (other) =>
          gainOver(changed(model, "arcs", index, { cost: other }), plan.totalCost + flow * (other - cost));
        for (const [end, outward] of [
          [costRange.min, -1],
          [costRange.max, 1],
        ]) {
          expect(regretAt(Number.isFinite(end) ? end : outward * FAR)).toBeCloseTo(0, 5);
          if (!Number.isFinite(end)) continue;
          expect(regretAt(end + outward * STEP)).toBeGreaterThan(1e-5);
          ends++;
        }
      }
    }
    expect(ends).toBeGreaterThan(50);
  });

  it("what each limit saves, and for how many units", () => {
    const kinds = new Set();
    for (const [model, plan] of cases) {
      for (const { kind, index, amount, saving, units } of planSensitivity(model, plan, { maximize }).limits) {
        const [list, field] = [kind === "lane" ? "arcs" : "nodes", kind === "stock" ? "supply" : "capacity"];
        const savedBy = (more) => gainOver(changed(model, list, index, { [field]: amount + more }), plan.totalCost);
        expect(savedBy(Math.min(units, FAR))).toBeCloseTo(saving * Math.min(units, FAR), 5);
        if (units < Infinity) expect(savedBy(units + 1)).toBeLessThan(saving * (units + 1) - 1e-5);
        kinds.add(kind);
      }
    }
    expect(kinds.size).toBe(3);
  });
});

describe("a plan with two lanes", () => {
  const nodes = [
    { id: "mill", supply: 100, cost: 1 },
    { id: "shop", demand: 12.5 },
  ];
  const model = { nodes, arcs: lanes(["mill", "shop", 1.5, 12], ["mill", "shop", 4]) };
  const plan = planFlows(model);

  it("is told in the user's names, also after it has been through JSON", () => {
    expect(planSensitivity(model, JSON.parse(JSON.stringify(plan)), { arcs: [1] })).toEqual({
      status: "complete",
      arcs: [
        {
          ...{ index: 1, name: "mill → shop", flow: 0.5, cost: 4, costRange: { min: 1.5, max: Infinity } },
          ...{ reducedCost: 0, saving: 0, units: Infinity },
        },
      ],
      limits: [{ kind: "lane", index: 0, name: "mill → shop", amount: 12, saving: 2.5, units: 0.5 }],
      message: "More capacity on mill → shop would save 2.5 a unit, for 0.5 units.",
    });
  });

  it("obeys a time limit", () => {
    expect(planSensitivity(model, plan, { timeLimitMs: 0 })).toMatchObject({ status: "stopped", arcs: [] });
  });

  it.each([
    [model, { status: "infeasible" }, {}, 'its status is "infeasible"'],
    [{ nodes, arcs: model.arcs.slice(1) }, plan, {}, "it should have 1 arcs and 2 nodes"],
    [model, plan, { maximize: true }, /it pays to send .*mill → shop/],
    [model, plan, { arcs: [2] }, "arcs names 2"],
    [model, plan, { arcs: 1 }, "arcs must be a list"],
  ])("refuses what does not fit, case %#", (given, claimed, options, text) => {
    expect(() => planSensitivity(given, claimed, options)).toThrow(text);
  });
});
