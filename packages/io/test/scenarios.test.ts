import { describe, expect, it } from "vitest";
import { readNetwork } from "../src/index.js";
import { readScenarios, readTables } from "../src/tables.js";

const LANES = "from,to,capacity,cost\nplant,shop,6,2.5\nplant,Malmö,8,1\nMalmö,shop,5,3\nMalmö,shop,5,4\n";
const network = readNetwork(LANES);
const tables = readTables([{ content: LANES }]);

function read(content, base = network, options = {}) {
  const warnings = [];
  const scenarios = readScenarios({ name: "s.csv", content }, base, {
    ...options,
    onWarning: ({ message }) => warnings.push(message),
  });
  return { scenarios, warnings };
}

describe("a table of scenarios", () => {
  it("gathers the rows of each scenario, in the order of their first rows", () => {
    const text = `scenario,from,to,arc,node,capacity,cost,lower,supply,demand
      strike,plant,shop,,,0,,,,
      boom,,,,shop,,,,,14
      strike,Malmö,shop,3,,inf,-1.5,2,,
      today,,,,,,,,,
      boom,,,,plant,,,,14,
      strike,,,0,,,7,,,`;
    expect(read(text)).toEqual({
      warnings: [],
      scenarios: [
        {
          name: "strike",
          edits: [
            { arc: 0, capacity: 0, cost: 7 },
            { arc: 3, capacity: Infinity, cost: -1.5, lower: 2 },
          ],
        },
        {
          name: "boom",
          edits: [
            { node: 1, supply: -14 },
            { node: 0, supply: 14 },
          ],
        },
        { name: "today", edits: [] },
      ],
    });
  });

  it("gives a plan's sites their five fields, by name and in planners' words", () => {
    const text = `Name;Site;New stock;Orders;Capacity;Handling cost;Shortage cost\nA;Malmo\u0308;unlimited;1.200,5;4;0,5;inf\nB;shop;-3;;;;\n`;
    expect(read(text, tables).scenarios).toEqual([
      {
        name: "A",
        edits: [{ node: "Malmö", supply: Infinity, demand: 1200.5, capacity: 4, cost: 0.5, shortageCost: Infinity }],
      },
      { name: "B", edits: [{ node: "shop", supply: 0, demand: 3 }] },
    ]);
  });

  it("edits both ways of an undirected edge, in a network and in a plan", () => {
    const edits = [
      { arc: 4, capacity: 3, lower: 1 },
      { arc: 0, capacity: 3 },
    ];
    for (const base of [
      readNetwork(LANES, { undirected: true }),
      readTables([{ content: LANES }], { undirected: true }),
    ]) {
      expect(read("scenario,from,to,capacity,lower\nA,shop,plant,3,1", base).scenarios).toEqual([{ name: "A", edits }]);
    }
  });

  it("is found among a workbook's sheets, whose faults are told by row", () => {
    const lanes = {
      name: "Lanes",
      rows: [
        ["name", "from", "to", "cost"],
        ["x", "plant", "shop", 1],
      ],
    };
    const cases = {
      name: "Cases",
      rows: [
        ["Scenario", "From", "To", "Cost"],
        [2030, "plant", "shop", 1.234],
        ["B", "plant", "shop", { error: "#N/A" }],
      ],
    };
    expect(read([lanes, cases]).scenarios).toEqual([
      { name: "2030", edits: [{ arc: 0, cost: 1.234 }] },
      { name: "B", error: expect.stringMatching(/^s.csv, sheet "Cases": row 3: .*#N\/A/) },
    ]);
    expect(() => read([cases, { ...cases, name: "Old" }])).toThrow(/could each hold the scenarios/);
    expect(() => read([lanes, lanes])).toThrow(/no sheet/);
  });

  it.each([
    ["plant,shpo,,,1,,", /"shpo" is not a node.*did you mean "shop"/],
    ["shop,plant,,,1,,", /no arc goes from "shop" to "plant", though one goes the other way/],
    ["Malmö,shop,,,1,,", /2 arcs go .*; give 2 or 3 in a column "arc"/],
    ["plant,shop,1,,1,,", /is not 1 but 0, counted from 0/],
    [",,4,,1,,", /a position from 0 to 3/],
    ["plant,,,,1,,", /the "to" cell is empty/],
    ["plant,shop,,shop,1,,", /both an arc and a node/],
    [",,,,1,,", /names no arc and no node/],
    ["plant,shop,,,,,", /no new value/],
    ["plant,shop,,,+10%,,", /the capacity must be a number/],
    ["plant,shop,,,,inf,", /the cost must be a finite number/],
    [",,,shop,,,-", /write 0 in place of "-"/],
    ["plant,shop,,,,,5", /"demand" is for nodes/],
    [",,,shop,1,,", /only in a plan/],
    ["plant,shop,,,,9,", /gives this cost twice, as 8 and 9/],
  ])("lets the row %s spoil only its own scenario", (row, message) => {
    const { scenarios } = read(
      `scenario,from,to,arc,node,capacity,cost,demand\nbad,,,0,,,8,\nbad,${row}\ngood,,,1,,0,,\n`,
    );
    expect(scenarios).toEqual([
      { name: "bad", error: expect.stringMatching(message) },
      { name: "good", edits: [{ arc: 1, capacity: 0 }] },
    ]);
    expect(scenarios[0].error).toMatch(/^s.csv: line 3: /);
  });

  it.each([
    ["", /empty/],
    [LANES, /no column holds "scenario"/],
    ["scenario,from,capacity\nA,plant,1", /no column holds "to"/],
    ["scenario,capacity\nA,1", /"arc" or "node"/],
    ["scenario,from,to,capcity\nA,plant,shop,1", /no column holds new values/],
    ["scenario,from,to,cost\nA,plant,shop,1\n,plant,Malmö,2", /line 3: the "scenario" cell is empty/],
  ])("is refused as a whole if it is %j", (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  it("warns of a column that it did not use, and does not guess at 1,200", () => {
    expect(read("scenario,from,to,cost,capcity\nA,plant,shop,1,2").warnings).toEqual([
      's.csv: line 1: the column "capcity" was not used; did you mean "capacity"?',
    ]);
    const text = "scenario;from;to;cost\nA;plant;shop;1,200";
    expect(read(text).scenarios[0].error).toMatch(/could be 1200 .* or 1.2/);
    expect(read(text, network, { decimal: "," }).scenarios[0].edits).toEqual([{ arc: 0, cost: 1.2 }]);
  });
});

describe("a sheet of scenarios in the problem's own workbook", () => {
  const sheet = (name, text) => ({ name, rows: text.split(" ").map((row) => row.split(",")) });
  const [lanes, sites] = [sheet("Lanes", "from,to,cost a,b,2"), sheet("Sites", "node,supply,demand a,5, b,,3")];
  const modelOf = (content, options) => readTables([{ content }], options).model;

  it.each([
    ["scenario,from,to,cost toll,a,b,4", { arc: 0, cost: 4 }],
    ["Case,node,demand busy,b,4", { node: "b", demand: 4 }],
  ])("is no part of the base: %s", (text, edit) => {
    const content = [sheet("What if", text), lanes, sites];
    const warnings = [];
    const tables = readTables([{ content }], { onWarning: ({ message }) => warnings.push(message) });
    expect(tables.model).toEqual(modelOf([lanes, sites]));
    expect(warnings).toEqual([expect.stringContaining('"What if" has a column of scenarios')]);
    expect(readScenarios({ content }, tables)[0].edits).toEqual([edit]);
  });

  it("is not mistaken for the only sheet of arcs or of nodes", () => {
    const ownLanes = sheet("Lanes", "scenario,from,to,cost base,a,b,2");
    const ownSites = sheet("Sites", "scenario,node,supply,demand base,a,5, base,b,,3");
    expect(modelOf([ownLanes, sites])).toEqual(modelOf([lanes, sites]));
    expect(modelOf([lanes, ownSites])).toEqual(modelOf([lanes, sites]));
  });
});

it.each([",X,Y,Z\na,1,5,4\nb,2,3,6\n", ",X,Y\na,1,5\nb,2,3\nc,4,6\n"])(
  "names a pair by row and column: %j",
  (content) => {
    const matrix = readTables([{ content }]);
    const arc = matrix.model.arcs.findIndex(({ cost }) => cost === 5);
    const scenarios = readScenarios({ content: "scenario,from,to,cost\nA,a,Y,9\n" }, matrix);
    expect(scenarios).toEqual([{ name: "A", edits: [{ arc, cost: 9 }] }]);
  },
);
