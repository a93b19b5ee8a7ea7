import { MillraceError } from "@millrace/core";
import { describe, expect, it } from "vitest";
import { finish, seeded } from "../../solver-kit/test/support.js";
import { race } from "../src/choice/race.js";
import { isSmallWorld } from "../src/choice/small-world.js";

describe("a race", () => {
  const runner = (name, slices, log, error) =>
    function* () {
      let done = 0;
      try {
        for (; done < slices; done++) yield;
        if (error) throw error;
        return name;
      } finally {
        log[name] = done;
      }
    };

  it("starts no challenger within the head start", () => {
    const log = {};
    expect(finish(race(runner("first", 999, log)(), { slices: 1000 }, runner("second", 1, log)()))).toBe("first");
    expect(log).toEqual({ first: 999 });
  });

  it("doubles each turn until one runner finishes, and closes the loser", () => {
    const log = {};
    expect(finish(race(runner("first", 1e9, log)(), { slices: 100 }, runner("second", 500, log)()))).toBe("second");
    expect(log).toEqual({ first: 100 + 400 - 1, second: 500 });
  });

  it("goes on when one runner meets a limit, and fails when both do", () => {
    const limit = new MillraceError("LIMIT_EXCEEDED", "out of memory");
    expect(finish(race(runner("first", 5, {}, limit)(), { slices: 1000 }, runner("second", 500, {})()))).toBe("second");
    expect(finish(race(runner("first", 900, {})(), { slices: 10 }, runner("second", 5, {}, limit)()))).toBe("first");
    expect(() =>
      finish(race(runner("first", 5, {}, limit)(), { slices: 10 }, runner("second", 5, {}, limit)())),
    ).toThrow(limit);
    expect(() =>
      finish(race(runner("first", 5, {}, new TypeError())(), { slices: 10 }, runner("second", 5, {})())),
    ).toThrow(TypeError);
  });
});

describe("a small world", () => {
  const nodeCount = 10_000;
  const topology = (arcs) => ({
    nodeCount,
    tail: Int32Array.from(arcs, ([from]) => from),
    head: Int32Array.from(arcs, ([, to]) => to),
  });
  const nodes = Array.from({ length: nodeCount }, (_, node) => node);
  const grid = nodes.flatMap((node) => [1, 100].map((step) => [node, (node + step) % nodeCount]));

  it("is what a random network is", () => {
    const random = seeded(1);
    const arcs = nodes.flatMap((node) => [1, 2, 3].map(() => [node, random.pick(nodes)]));
    expect(finish(isSmallWorld(topology(arcs)))).toBe(true);
  });

  it("is not what a grid is, even with a node joined to all others", () => {
    expect(finish(isSmallWorld(topology(grid)))).toBe(false);
    expect(finish(isSmallWorld(topology([...grid, ...nodes.map((node) => [0, node])])))).toBe(false);
  });
});
