import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ranked } from "../src/report/table.js";
import { dimacs, EXAMPLE, folder, longPath, SMALL, TABLES, tableOf } from "./support.js";

const withoutTimes = (text) => text.replace(/; read in .*/g, "");

test("the example's report is the one in the manual", async () => {
  const { status, stdout, stderr } = await folder().run(["solve", ...EXAMPLE]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const manual = readFileSync(new URL("../../../docs/cli.md", import.meta.url), "utf8");
  expect(withoutTimes(manual)).toContain(`\n${withoutTimes(stdout)}\`\`\``);
  expect(stdout).toContain("total cost 15525\n");
});

test("--top cuts the tables short, and --summary leaves them out", async () => {
  const { run } = folder(SMALL);
  expect(tableOf((await run(`solve ${TABLES} --top 1`)).stdout, "Largest flows")).toEqual([
    ["plant", "shop", "6", "6", "2.5", "15", "full"],
    ["and 2 more"],
  ]);
  expect(withoutTimes((await run(`solve ${TABLES} --summary`)).stdout)).toMatch(
    /^Optimal: total cost 31\n3 nodes, 3 arcs\nRead [^\n]+\n$/,
  );
});

test.each([
  ["plant,7\nshop,-10", "geq", "Unmet demand: 3", ["shop", "10", "3"], "unmet demand: 3, at shop"],
  ["plant,10.1\nshop,-10", "leq", "Unused supply: 0.1", ["plant", "10.1", "0.1"], "unused supply: 0.1, at plant"],
])("slack is listed, and told on standard error: %j", async (sites, type, title, row, warning) => {
  const { run } = folder({ ...SMALL, "sites.csv": `node,supply\n${sites}\n` });
  const { status, stdout, stderr } = await run(`solve ${TABLES} --supply-type ${type}`);
  expect(tableOf(stdout, title)).toEqual([row]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: `millrace: warning: ${warning}\n` });
});

test("slack at a node that has no demand is not called unmet demand", async () => {
  const { stderr } = await folder().run("solve -", dimacs("p min 2 1; n 2 -5; a 1 2 0 3 -1"));
  expect(stderr).toMatch(/unmet demand: 2, at 2\n.*flow sent beyond the supply: 3, at 1; with "millrace plan"/);
});

test("an infeasible problem says who is short, by how much, and which arcs limit them", async () => {
  const { status, stdout } = await folder({ ...SMALL, "sites.csv": "node,supply\nplant,14\nshop,-14\n" }).run(
    `solve ${TABLES}`,
  );
  expect(status).toBe(3);
  expect(stdout).toMatch(/^Infeasible: .*shortfall of 3/);
  expect(tableOf(stdout, "Nodes that cannot receive")).toEqual([["shop", "14"]]);
  expect(tableOf(stdout, "Arcs that limit")).toEqual([
    ["plant", "shop", "6"],
    ["hub", "shop", "5"],
  ]);
  expect(tableOf(stdout, "Unmet demand")).toEqual([["shop", "14", "3"]]);
});

test("totals that differ are the whole explanation, with the flag that allows it", async () => {
  const { stdout } = await folder().run("solve -", dimacs("p min 2 1; n 1 5; n 2 -3; a 1 2 0 inf 1"));
  expect(stdout).toMatch(/^Infeasible: Total supply exceeds total demand by 2.*--supply-type leq/);
  expect(tableOf(stdout, "Unused supply")).toEqual([["1", "5", "2"]]);
});

test("a maximum flow shows its cut, and an unbounded problem its cycle", async () => {
  const { run } = folder(SMALL);
  const most = (await run("solve lanes.csv --source hub --sink shop")).stdout;
  expect(most).toMatch(/^Optimal: maximum flow 5 from hub to shop\n/);
  expect(tableOf(most, "Arcs that limit")).toEqual([["hub", "shop", "5"]]);
  const endless = await run("solve -", dimacs("p min 2 2; a 1 1 0 inf -4; a 1 2 0 inf 1"));
  expect([endless.status, tableOf(endless.stdout, "A cycle")]).toEqual([4, [["1", "1", "-4"]]]);
});

test("names stay text in the report, the JSON, warnings and errors", async () => {
  const name = "\x1b[2J\x1b]0;x\x07\x9b1m\r\n\u202e";
  const file = JSON.stringify({ supply: { a: 1, [name]: -2 }, arcs: [{ from: "a", to: name, cost: 1 }] });
  const { run } = folder({ file });
  const runs = await Promise.all(
    [[], ["--json"], ["--source", `${name}?`], [`--${name}`]].map((flags) => run(["solve", "file", ...flags])),
  );
  for (const { stdout, stderr } of runs) {
    expect(stdout + stderr).toContain("\\u001b[2J");
    expect(stdout + stderr).toMatch(/^[ -~\n…→]*$/);
  }
  expect(JSON.parse(runs[1].stdout).nodes).toEqual(["a", name]);
});

test.each([
  ["1", undefined],
  ["1.25", [["a", "b", "1", "8", "0.25"]]],
])("widening an arc saves only what the next, of capacity %s, lets through", async (capacity, rows) => {
  const lanes = `from,to,capacity,cost\na,b,1,1\nb,c,${capacity},1\na,c,,10\n`;
  const { stdout } = await folder({ "lanes.csv": lanes, "sites.csv": "node,supply\na,5\nc,-5\n" }).run(
    `solve ${TABLES}`,
  );
  expect(stdout).toMatch(/^Optimal: total cost 42/);
  expect(tableOf(stdout, "Full arcs")).toEqual(rows);
});

test("a large problem's savings are true ones too", async () => {
  const text = longPath(8000).replace("8001 8000", "8001 8002").concat("a 1 1 0 2 -3\na 2 2 0 2 3\n");
  const { stdout } = await folder().run("solve -", text);
  expect(tableOf(stdout, "Full arcs")).toEqual([["1", "1", "2", "3", "unlimited"]]);
});

test("ranking agrees with a stable sort", () => {
  const scores = fc.array(fc.option(fc.nat(40), { nil: undefined }), { maxLength: 400, size: "max" });
  const property = fc.property(scores, fc.integer({ min: 1, max: 20 }), (values, most) => {
    const all = [...values.keys()].filter((id) => values[id] !== undefined).sort((a, b) => values[b] - values[a]);
    expect(ranked(values.length, most, (id) => values[id])).toEqual({ rows: all.slice(0, most), count: all.length });
  });
  fc.assert(property, { seed: 1 });
});
