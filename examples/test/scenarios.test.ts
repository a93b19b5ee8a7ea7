import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readNetwork } from "@millrace/io";
import { afterAll, describe, expect, it } from "vitest";
import { captures, cheapest, type Lane, read, run } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "millrace-examples-"));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, content: object) {
  writeFileSync(join(folder, name), JSON.stringify(content));
  return join(folder, name);
}

function sample() {
  const { graph, names, capacity, cost, supply } = readNetwork(read("lanes.csv"), { nodeTable: read("sites.csv") });
  const arcs: Lane[] = Array.from(graph.arcs(), (arc) => ({
    from: names[graph.source(arc)],
    to: names[graph.target(arc)],
    capacity: capacity[arc],
    cost: cost[arc],
  }));
  return { arcs, supply: Object.fromEntries(names.map((name, node) => [name, supply[node]])) };
}

// Three rings of lanes round 20 sites, and one site that hangs by a single lane.
const rings = {
  supply: { s0: 30, s5: 12.5, s11: -20, s17: -20, island: -2.5 },
  arcs: [
    ...Array.from({ length: 60 }, (_, lane) => ({
      from: `s${lane % 20}`,
      to: `s${(lane + [1, 3, 7][lane % 3]) % 20}`,
      capacity: 12 + ((lane * 7) % 11),
      cost: 1 + ((lane * 13) % 17) / 4,
    })),
    { from: "s9", to: "island", cost: 2 },
  ],
};

const nameOf = ({ from, to }: Lane) => `${from} → ${to}`;

describe.each([
  ["the sample network", sample(), []],
  ["a network from the command line", rings, [saved("rings.json", rings)]],
])("on %s", (_, { arcs, supply }, files) => {
  it("what-if agrees with HiGHS at every step, and stops when the saving does", () => {
    const [headline, ...lines] = run("what-if", ...files);
    const widened = arcs.find((lane) => headline === `Widening ${nameOf(lane)}`);
    const costAt = (capacity: number) =>
      cheapest(
        arcs.map((lane) => (lane === widened ? { ...lane, capacity } : lane)),
        supply,
        ">=",
      );
    const steps = captures(lines, /^capacity (.+): carries .+, total cost (.+)$/).map((step) => step.map(Number));
    expect(steps.map(([capacity]) => capacity)).toEqual(lines.map((_, step) => widened.capacity + 5 * step));
    for (const [capacity, cost] of steps) expect(cost).toBeCloseTo(costAt(capacity), 6);
    expect(steps.at(-1)[1]).toBeLessThan(steps[0][1]);
    expect(steps.at(-1)[1]).toBeCloseTo(costAt(Infinity), 6);
  });

  it("lane-closures agrees with HiGHS on every closure, in order", () => {
    const scenarios = [
      ["All lanes open", arcs],
      ...arcs.map((closed) => [`Without ${nameOf(closed)}`, arcs.filter((lane) => lane !== closed)]),
    ];
    const expected = scenarios.map(([label, lanes]) => {
      const cost = cheapest(lanes, supply, ">=");
      return `${label}: ${cost === undefined ? "infeasible" : `total cost ${Number(cost.toFixed(6))}`}`;
    });
    expect(run("lane-closures", ...files)).toEqual(expected);
  });
});

it("lane-closures ends with the error of a network that has no costs", () => {
  const costless = saved("costless.json", { arcs: [{ from: "a", to: "b" }] });
  expect(() => run("lane-closures", costless)).toThrow(
    expect.objectContaining({ status: 1, stderr: expect.stringMatching(/MillraceError.*cost/) }),
  );
});
