import { networkFrom } from "@millrace/core";
import { minCostFlow, minCostMaxFlow, minCostPartialFlow, verifyMinCostFlow } from "@millrace/min-cost-flow";
import { describe, expect, it } from "vitest";
import { seeded } from "../../solver-kit/test/support.js";
import { explainBottlenecks, explainInfeasibility, explainSlack } from "../src/index.js";
import { lanes } from "./models.js";

describe("explainInfeasibility", () => {
  const towns = ["a", "b", "c", "d"];
  const told = (supply, arcs, supplyType) => {
    const network = networkFrom({ supply, arcs, supplyType });
    const result = explainInfeasibility(network, minCostFlow(network));
    return { ...result, names: result.barrier.map((node) => network.names[node]), network };
  };

  it.each([1, 0.1, 1 / 3])("names the town that is cut off, and not the rest, in units of %d", (unit) => {
    const supply = {
      plant: unit === 0.1 ? 0.5 : 5 * unit,
      far: -unit,
      ...Object.fromEntries(towns.map((town) => [town, -unit])),
    };
    const { names, network, totalsOnly, ...result } = told(supply, lanes(...towns.map((town) => ["plant", town, 1])));
    expect([names, totalsOnly]).toEqual([["far"], false]);
    expect(result.message).toMatch(/^far must receive/);
    expect(verifyMinCostFlow({ ...network, supplyType: "eq" }, result).valid).toBe(true);
  });

  it("names the plant that is shut in, where that is the smaller side", () => {
    const arcs = lanes(["plant", "hub", 1, 1], ...towns.map((town) => ["hub", town, 1]));
    expect(told({ plant: 4, a: -1, b: -1, c: -1, d: -1 }, arcs, "leq").names).toEqual(["plant"]);
  });

  it("keeps the side that the supply type blames when the totals differ", () => {
    const arcs = lanes(["plant", "hub", 1], ["hub", "a", 1, 1]);
    expect(told({ plant: 4, a: -9 }, arcs).names).toEqual(["plant", "hub"]);
    expect(told({ plant: 4, a: -1 }, lanes(["plant", "a", 1]))).toMatchObject({
      totalsOnly: true,
      message: 'Total supply exceeds total demand by 3; "leq" lets supply stay.',
    });
  });
});

it("explainSlack tells unmet demand from goods that a junction makes", () => {
  const arcs = lanes(["plant", "depot", 1], ["depot", "shop", -5]);
  const network = networkFrom({ supply: { plant: 0.1, shop: -0.3, far: -2 }, arcs });
  expect(explainSlack(network, minCostFlow(network)).map(({ kind, message }) => [kind, message])).toEqual([
    ["unmet", "Unmet demand: 2, at far"],
    ["created", "Flow sent beyond the supply: 0.2, at depot"],
  ]);
  const spare = networkFrom({ supply: { plant: 5, shop: -1 }, arcs, supplyType: "leq" });
  expect(explainSlack(spare, minCostFlow(spare))).toMatchObject([{ kind: "absorbed", total: 4 }]);
});

describe("explainBottlenecks", () => {
  const routes = lanes(["a", "b", 1, 2], ["b", "z", 1, 2], ["a", "z", 4, 3], ["a", "z", 10]);

  it("gives nothing for two full arcs in a row, and the true saving for one alone", () => {
    const network = networkFrom({ supply: { a: 5.5, z: -5.5 }, arcs: routes });
    expect(explainBottlenecks(network, minCostFlow(network))).toMatchObject({
      bottlenecks: [{ arc: 2, saving: 3 }],
      message: "One more unit of capacity on a → z would save 3.",
      caveat: "",
    });
  });

  it("solves in the caller's way, and passes over what is excluded", () => {
    const network = networkFrom({ supply: { a: 20, z: -9 }, arcs: routes });
    const [result, solve] = [minCostPartialFlow(network), (wider) => minCostPartialFlow(wider)];
    expect(explainBottlenecks(network, result, { solve }).bottlenecks).toEqual([{ arc: 2, saving: 6 }]);
    expect(explainBottlenecks(network, result, { solve, exclude: [2] }).bottlenecks).toEqual([]);
  });

  it("holds an amount that has more digits than a double", () => {
    const [wide, supply] = [2 ** 53 - 2, { a: 1e18, z: -1e18 }];
    const arcs = lanes(["a", "z", 1, wide], ["a", "b", 1, 9], ["b", "z", 1, 2], ["b", "z", 5]);
    const network = networkFrom({ supply, arcs, source: "a", sink: "z" });
    for (const result of [minCostPartialFlow(network), minCostMaxFlow(network)]) {
      expect(explainBottlenecks(network, result, { exclude: [0, 1] }).bottlenecks).toEqual([{ arc: 2, saving: 4 }]);
    }
  });

  it("solves again only where a rate ends within the unit, and says so when it has not tried them all", () => {
    const explained = (count, spare) => {
      const arcs = lanes(["a", "z", 10], ...Array.from({ length: count }, () => ["a", "z", 4, 1]));
      const network = networkFrom({ supply: { a: count + spare, z: -count - spare }, arcs });
      return explainBottlenecks(network, minCostFlow(network), { top: 1 });
    };
    expect(explained(150, 0.5)).toMatchObject({ tried: 100, untriedSaving: 6, bottlenecks: [{ saving: 3 }] });
    expect(explained(20_000, 7)).toMatchObject({ untriedSaving: 0, bottlenecks: [{ saving: 6 }] });
  });

  it.each([
    ["minCostPartialFlow", minCostPartialFlow, (result) => result.shipped],
    ["minCostMaxFlow", minCostMaxFlow, (result) => result.value],
  ])("gives what widening each arc saves in a result of %s", (_, solve, amountOf) => {
    let found = 0;
    for (let seed = 0; seed < 90; seed++) {
      const [random, unit] = [seeded(seed), [1, 0.25, 1 / 3][seed % 3]];
      const node = () => `n${random.int(0, 5)}`;
      const arcs = Array.from({ length: 24 }, () => [node(), node(), random.int(-1, 9), random.int(0, 5) * unit]);
      const supply = { n0: random.pick([3 * unit, 1e18]), n1: 2 * unit, n4: -4 * unit, n5: -random.int(1, 9) * unit };
      const network = networkFrom({ supply, arcs: lanes(...arcs), source: "n0", sink: "n5" });
      const result = solve(network);
      const widened = arcs.map((_, arc) =>
        solve({ ...network, capacity: network.capacity.with(arc, arcs[arc][3] + 1) }),
      );
      const exclude = [...arcs.keys()].filter((arc) => amountOf(widened[arc]) > amountOf(result) + 1e-9);
      const { bottlenecks } = explainBottlenecks(network, result, {
        exclude,
        top: Infinity,
        solve: (wider) => solve(wider),
      });
      for (const [arc, { totalCost }] of widened.entries()) {
        const saving = bottlenecks.find((one) => one.arc === arc)?.saving ?? 0;
        expect(saving, `seed ${seed}`).toBeCloseTo(exclude.includes(arc) ? 0 : result.totalCost - totalCost, 6);
      }
      found += bottlenecks.length;
    }
    expect(found).toBeGreaterThan(90);
  });
});
