import { readFileSync } from "node:fs";
import { readWorkbook, writeWorkbook } from "@millrace/io/workbook";
import { describe, expect, test } from "vitest";
import { EXAMPLE, ended, expectRefusal, folder, SMALL, TABLES, tableOf } from "./support.js";

// A unit for the shop costs 3 through the hub, and 7 directly.
const LANES = "Lane,From,To,Cost,Capacity\nA1,Växjö,hub,1,\nA2,hub,shop,2,\nA3,Växjö,shop,7,4\n";
const sites = (...rows) => `Site,Supply,Demand,Capacity,Cost,Shortage cost\n${rows.join("\n")}\n`;
const chain = (...rows) => folder({ "lanes.csv": LANES, "sites.csv": sites(...rows) });
const LIMITED = ["Växjö,20,,,,", "hub,,,7,0.5,", "shop,,10,,,"];

describe("the rules", () => {
  test.each([
    ["spare stock stays", ["Växjö,20,,,,", "shop,,10,,,"], "30", [10, 10, 0]],
    ["a depot has a limit and a cost", LIMITED, "45.5", [7, 7, 3]],
    ["a shortage has its price", ["Växjö,6,,,,", "shop,,10,,,5"], "38", [6, 6, 0]],
    ["a shortage may be cheaper than a lane", ["Växjö,20,,,,", "hub,,,7,,", "shop,,10,,,5"], "36", [7, 7, 0]],
  ])("%s", async (_, rows, objectiveExact, flows) => {
    const plan = await chain(...rows).json(`plan ${TABLES}`);
    expect(plan).toMatchObject({ problem: "plan", status: "optimal", objective: +objectiveExact, objectiveExact });
    expect(plan.arcs.map(({ flow }) => flow)).toEqual(flows);
  });

  test("a junction makes no goods, whatever a lane pays", async () => {
    const { json } = folder({
      "lanes.csv": "from,to,cost\na,b,1\nb,c,-4\n",
      "sites.csv": sites("a,2,,,,", "c,,50,,,0"),
    });
    expect((await json(`plan ${TABLES}`)).objective).toBe(-6);
  });

  test("--maximize takes the lanes' costs as gains, less the nodes' costs", async () => {
    const { stdout } = await chain(...LIMITED).run(`plan ${TABLES} --maximize`);
    expect(stdout).toMatch(/^Optimal: total gain 43 \(46 on arcs, less 3 at nodes\)\n/);
  });
});

describe("the JSON", () => {
  test("has each arc with the user's columns, and each node", async () => {
    const { arcs, nodes, message } = await chain(...LIMITED).json(`plan ${TABLES}`);
    const arc = { Lane: "A3", from: "Växjö", to: "shop", cost: 7, capacity: 4 };
    expect(arcs[2]).toEqual({ arc, flow: 3, totalCost: 21, full: false });
    expect(nodes).toMatchObject([
      { id: "Växjö", supplied: 10, unused: 10 },
      { id: "hub", throughput: 7 },
      { id: "shop", received: 10, unmet: 0, price: 7 },
    ]);
    expect(message).toMatch(/\b10\b/);
  });

  test("has no arrays under --summary, and all of them in a file", async () => {
    const { json, read } = chain(...LIMITED);
    const summary = await json(`plan ${TABLES} --summary -o plan.json`);
    expect(Object.values(summary).filter(Array.isArray)).toEqual([]);
    expect(JSON.parse(read("plan.json"))).toMatchObject({ ...summary, arcs: { length: 3 }, nodes: { length: 3 } });
  });
});

describe("the report", () => {
  test("of the example is the one in the manual", async () => {
    const { status, stdout, stderr } = await folder().run(["plan", ...EXAMPLE, "--top", "4"]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    const general = (text) => text.replace(/; read in .*/g, "").replace(/\S*examples\//g, "");
    expect(general(readFileSync(new URL("../../../docs/cli.md", import.meta.url), "utf8"))).toContain(general(stdout));
  });

  test("adds up the total, and says what a larger depot is worth", async () => {
    const { stdout, stderr } = await chain(...LIMITED).run(`plan ${TABLES}`);
    expect(stdout).toMatch(/^Optimal: total cost 45.5 \(42 on arcs and 3.5 at nodes\)\n/);
    expect(tableOf(stdout, "Flows")[2]).toEqual(["Växjö", "shop", "A3", "3", "4", "7", "21"]);
    expect(tableOf(stdout, "Stock")).toEqual([["Växjö", "20", "10", "10"]]);
    expect(tableOf(stdout, "Nodes with")).toEqual([["hub", "7", "7", "0.5", "full"]]);
    expect(tableOf(stdout, "Limits")).toEqual([["capacity of hub", "7", "3.5", "3"]]);
    expect(tableOf(stdout, "Unit costs")).toEqual([
      ["Växjö", "hub", "A1", "7", "any", "1", "4.5"],
      ["hub", "shop", "A2", "7", "any", "2", "5.5"],
      ["Växjö", "shop", "A3", "3", "3.5", "7", "any"],
    ]);
    expect(stderr).toBe("");
  });

  test("gives the ranges of gains under --maximize, idle lanes last", async () => {
    const { stdout } = await chain("Växjö,20,,,,", "shop,,3,,,").run(`plan ${TABLES} --maximize`);
    expect(tableOf(stdout, "Unit gains")).toEqual([
      ["Växjö", "shop", "A3", "3", "3", "7", "any"],
      ["Växjö", "hub", "A1", "0", "any", "1", "5"],
      ["hub", "shop", "A2", "0", "any", "2", "6"],
    ]);
  });

  test("keeps names as text", async () => {
    const { run } = folder({
      "lanes.csv": "from,to,cost,\x1b[1m\na,b\x1b[2J,1,\x07\n",
      "sites.csv": sites("a,1,,,,", "b\x1b[2J,,2,,,"),
    });
    for (const flags of ["", " --json"]) {
      const { stdout } = await run(`plan ${TABLES}${flags}`);
      expect(stdout).toContain("b\\u001b[2J");
      expect(stdout).toMatch(/^[ -~\n→]*$/);
    }
  });
});

describe("without an optimum", () => {
  test("says who goes short and why, gives the best effort, and writes no table", async () => {
    const { run, json, list } = chain("Växjö,20,,,,", "hub,,,5,,", "shop,,10,,,");
    const { status, stdout, stderr } = await run(`plan ${TABLES} -o plan.csv`);
    expect([status, list()]).toEqual([3, ["lanes.csv", "sites.csv"]]);
    expect(stderr).toContain("plan.csv was not written");
    expect(tableOf(stdout, "Who goes short")).toEqual([["shop", "10", "1"]]);
    expect(tableOf(stdout, "What causes it").sort()).toEqual([
      ["capacity of Växjö → shop", "4"],
      ["capacity of hub", "5"],
    ]);
    const plan = await json(`plan ${TABLES}`);
    expect(plan).toMatchObject({ shortfall: 1, short: [{ id: "shop" }], bestEffort: { totalCost: 43 } });
  });

  test("a cycle that pays is unbounded", async () => {
    const { status, stdout } = await folder().run("plan -", "from,to,cost\na,b,1\nb,a,-2\n");
    expect([status, tableOf(stdout, "A cycle").length]).toEqual([4, 2]);
  });

  test("the time limit stops it", async () => {
    expect(await folder(SMALL).run(`plan ${TABLES} --time-limit 0`)).toMatchObject({ status: 5 });
  });

  test.each([
    ["", ["Växjö,20,,,,", "shpo,,10,,,"], /shpo.*shop/],
    ["", ["Växjö,plenty,,,,"], /sites.csv.*line 2.*plenty/],
    [" --source hub", LIMITED, /--source/],
    [" --algorithm preflow", LIMITED, /network-simplex/],
    [" -o plan.dot", LIMITED, /\.xlsx/],
    [" -o sites.csv", LIMITED, /overwrite/],
    [" -o plan.xlsx --nodes-output n.csv", LIMITED, /only with a CSV/],
  ])("refuses%s %j", async (flags, rows, message) => {
    expectRefusal(await chain(...rows).run(`plan ${TABLES}${flags}`), message);
  });
});

describe("a cost matrix", () => {
  test("with supplies and demands is a transport problem, whose empty cells are forbidden", async () => {
    const plan = await folder().json("plan -", ",x,y,Supply\na,1,,9\nb,2,5,9\nDemand,10,3,\n");
    expect(plan.objective).toBe(9 * 1 + 1 * 2 + 3 * 5);
  });

  test.each([
    [",x,y\nAda,1,2\nBo,2,9\nCy,7,8\n", "Cy"],
    [",x,y,z\nAda,1,2,7\nBo,2,9,8\n", "z"],
  ])("without them is an assignment of rows to columns", async (matrix, idle) => {
    const { run, json } = folder({ matrix });
    const { stdout } = await run("plan matrix");
    expect(stdout).toMatch(`Optimal: total cost 4\nLeft without a partner: ${idle}.`);
    expect(tableOf(stdout, "Pairs")).toEqual([
      ["Ada", "y", "2"],
      ["Bo", "x", "2"],
    ]);
    expect((await json("plan matrix --maximize")).objective).toBe(16);
  });
});

describe("a written plan", () => {
  test("keeps the rows, columns, delimiter and decimal mark of a CSV", async () => {
    const lanes = "Lane;From;To;Cost\nA1;Växjö;shop;1,5\nA2;Växjö;shop;9\n";
    const { run, read } = folder({ "lanes.csv": lanes, "sites.csv": sites("Växjö,5,,,,", "shop,,3,,,") });
    await run(`plan ${TABLES} -o plan.csv --nodes-output nodes.csv`);
    expect(read("plan.csv")).toMatch(
      /^\ufeffLane;From;To;Cost;.*\r?\nA1;Växjö;shop;1,5;3;4,5\r?\nA2;Växjö;shop;9;0;0\r?\n$/,
    );
    expect(read("nodes.csv")).toMatch(/unused/i);
    expect((await run(`plan ${TABLES} --to tsv`)).stdout).toContain("A2\tVäxjö\tshop\t9\t0\t0");
  });
});

describe("workbooks", () => {
  const lanes = [
    ["Freight rates"],
    [],
    [null, "From", "To", "Cost"],
    [null, "=mill", "007", 1.5],
    [null, "=mill", "inn", "2"],
  ];
  const nodes = [
    ["Site", "Supply", "Demand"],
    ["=mill", 7],
    ["007", null, 4],
    ["inn", null, 3],
  ];
  const notes = { name: "Notes", rows: [["Ask before changing the rates"]] };
  const book = () => writeWorkbook([notes, { name: "Sites", rows: nodes }, { name: "Rates", rows: lanes }]);

  test.each(["plan", "solve"])("%s reads one, and writes its flows to another", async (command) => {
    const { json, path } = folder({ book: await book() });
    expect((await json(`${command} book -o plan.xlsx`)).objective).toBe(12);
    const [{ rows }] = await readWorkbook(readFileSync(path("plan.xlsx")));
    const flow = rows[0].findIndex((header) => /^flow$/i.test(header));
    expect(rows.slice(1).map((row) => row[flow])).toEqual([4, 3]);
    expect(rows[1]).toEqual(expect.arrayContaining(["=mill", "007"]));
  });

  test.each(["plan", "solve"])("%s takes one as the node table, or on standard input", async (command) => {
    const rows = [
      ["node", "supply"],
      ["plant", 10],
      ["shop", -10],
    ];
    const { json } = folder({ ...SMALL, book: await writeWorkbook([{ name: "Sites", rows }]) });
    expect((await json(`${command} lanes.csv --nodes book`)).objective).toBe(31);
    expect((await json(`${command} -`, await book())).objective).toBe(12);
  });

  test("convert goes to one and back", async () => {
    const { run, json } = folder(SMALL);
    await run(`convert ${TABLES} book.xlsx`);
    await run("convert book.xlsx back.json");
    expect(await json("solve back.json")).toMatchObject({ objective: 31, nodes: ["plant", "hub", "shop"] });
  });

  test("a fault names the file, the sheet and the row", async () => {
    const rows = [
      ["From", "To", "Cost"],
      ["a", "b", "ask"],
    ];
    const { run } = folder({ book: await writeWorkbook([{ name: "Rates", rows }]) });
    for (const command of ["plan", "solve"])
      expectRefusal(await run(`${command} book`), /^millrace: book.*Rates.*2.*ask/);
  });

  test("their library is loaded only for them", async () => {
    const hook = `export async function load(url, context, next) {
      const module = await next(url, context);
      if (String(module.source).includes("xl/workbook.xml")) throw new Error("the workbook library was loaded");
      return module;
    }`;
    const forbid = 'import { register } from "node:module"; register("./hook.mjs", import.meta.url);';
    const { start } = folder({ ...SMALL, book: await book(), "hook.mjs": hook, "forbid.mjs": forbid });
    const statusOf = async (args) => (await ended(start(args, {}, ["--import", "./forbid.mjs"]))).status;
    expect(await Promise.all([`solve ${TABLES}`, `plan ${TABLES}`, "plan book"].map(statusOf))).toEqual([0, 0, 70]);
  });
});
