import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { planCsv, planSheets, readSheetNetwork, readTables, tableKinds } from "../src/tables.js";

function read(texts, options = {}) {
  const warnings = [];
  const files = [texts].flat().map((content, i) => ({ name: `t${i}.csv`, content }));
  return { ...readTables(files, { ...options, onWarning: ({ message }) => warnings.push(message) }), warnings };
}

const arcsOf = ({ model }) => model.arcs.map(({ from, to, cost }) => `${from}>${to} ${cost}`);

/** A plan with the given flows, in which the n-th node has the price n. */
function planOf({ nodes, arcs }, flows) {
  const ids = new Set([...nodes.map(({ id }) => id), ...arcs.flatMap(({ from, to }) => [from, to])]);
  return {
    arcs: arcs.map(({ cost }, i) => ({ flow: flows[i], totalCost: flows[i] * cost })),
    nodes: [...ids].map((id, price) => ({ id, throughput: 0, supplied: 0, unused: 0, received: 0, unmet: 0, price })),
  };
}

const linesOf = (csv) => csv.slice(1).trimEnd().split("\n");

const LANES = "Lane,Origin,Destination,Capacity,Cost\nR1,Malmö,hub,,1.50\nR2,hub,shop,8,-2\n";
const TABLEAU = ",X,Y,Supply\nA,1.5,,5\nB,3,4,6\nDemand,2,3,\n";

describe("lists", () => {
  test("arcs and every field of a node, with the columns that were read", () => {
    const sites = "Site,Supply,Demand,Capacity,Cost,Shortage cost\nMalmö,9,,,2,\nhub,,,7,0.5,\nshop,,6,,,0\n";
    const { kind, model, sources, warnings } = read([LANES, sites]);
    expect(kind).toBe("arcs");
    expect(model).toEqual({
      arcs: [
        { from: "Malmö", to: "hub", cost: 1.5 },
        { from: "hub", to: "shop", cost: -2, capacity: 8 },
      ],
      nodes: [
        { id: "Malmö", supply: 9, cost: 2 },
        { id: "hub", capacity: 7, cost: 0.5 },
        { id: "shop", demand: 6, shortageCost: 0 },
      ],
    });
    expect(sources[0].columns).toEqual({ from: "Origin", to: "Destination", capacity: "Capacity", cost: "Cost" });
    expect(sources[0].rows[1]).toEqual(["R2", "hub", "shop", "8", "-2"]);
    expect(sources[1].description).toContain('"Shortage cost" as shortage cost');
    expect(warnings).toEqual([]);
  });

  test("node tables add up, in any order and in a planner's words", () => {
    const { model } = read([
      "Plant;Stock\nMalmö;unlimited\n",
      LANES,
      "Customer,Orders,Penalty\nshop,6,40\n",
      "Site,Handling cost,Max throughput\nhub,1,7\nshop,2,\n",
    ]);
    expect(model.nodes).toEqual([
      { id: "Malmö", supply: Infinity },
      { id: "shop", demand: 6, shortageCost: 40, cost: 2 },
      { id: "hub", cost: 1, capacity: 7 },
    ]);
  });

  test("amounts given twice are added, and limits must agree", () => {
    const { model, warnings } = read([LANES, "node,demand\nshop,0.1\n", "node,demand\nshop,0.2\n"]);
    expect(model.nodes).toEqual([{ id: "shop", demand: 0.3 }]);
    expect(warnings).toContainEqual(expect.stringMatching(/^t2.csv: line 2: .*added/));
    expect(() => read([LANES, "node,capacity\nhub,1\n", "node,capacity\nhub,2\n"])).toThrow(
      /^t2.csv: line 2: .*capacity of 1/,
    );
    expect(() => read([LANES, "node,demand\nshop,1\nshop,1\n"])).toThrow("listed twice");
  });

  test("a negative supply is a demand, and a row of totals is no node", () => {
    expect(read([LANES, "node,supply\nMalmö,4\nshop,-4\n"]).model.nodes).toEqual([
      { id: "Malmö", supply: 4 },
      { id: "shop", demand: 4 },
    ]);
    expect(read([LANES, "node,supply,demand\nMalmö,4,\nshop,,4\nTotal,4,4\n"]).model.nodes).toHaveLength(2);
  });

  test("a misspelt node is refused at its line", () => {
    expect(() => read([LANES, "node,demand\nshopp,4\n"])).toThrow(/^t1.csv: line 2: .*did you mean "shop"/);
  });

  test("the caller names columns, those of the nodes apart from those of the arcs", () => {
    const columns = { from: "a", to: "b", cost: "km", supply: "have", nodeCost: "fee" };
    const { model } = read(["a,b,km\nx,y,3\n", "node,have,demand,fee\nx,5,,1\ny,,2,\n"], { columns, undirected: true });
    expect(model.nodes).toEqual([
      { id: "x", supply: 5, cost: 1 },
      { id: "y", demand: 2 },
    ]);
    expect(arcsOf({ model })).toEqual(["x>y 3", "y>x 3"]);
    expect(() => read([LANES, "node,supply\nhub,1\n"], { columns: { nodeCost: "fee" } })).toThrow('"fee"');
  });

  test("a column of numbers that was not read is reported", () => {
    expect(read("from,to,cost,capcity\na,b,1,2\n").warnings).toContainEqual(
      expect.stringContaining('"capcity" was not used'),
    );
    expect(read("from,to\na,b\n").warnings).toContainEqual(expect.stringContaining("no costs"));
  });

  test.each(["node", "matrix"])("a file cannot be said to hold %j", (holds) => {
    expect(() => readTables([{ content: LANES, holds }])).toThrow(/^unknown holds .*: nodes$/);
  });

  test("a network in another format", () => {
    expect(read("p min 2 1\nn 1 5\nn 2 -3\na 1 2 1 9 4\n").model).toEqual({
      nodes: [
        { id: "1", supply: 5 },
        { id: "2", demand: 3 },
      ],
      arcs: [{ from: "1", to: "2", lower: 1, capacity: 9, cost: 4 }],
    });
  });

  test.each([
    [LANES, "arcs"],
    ["node,supply,demand\nStock,1,2\nDemand,3,4\n", "nodes"],
    ["Site,lat,lon,Demand\na,1.5,2.5,3\n", "nodes"],
    ["Depot,Capacity,Cost\na,1,2\nb,3,4\n", "nodes"],
    ["p min 2 0\n", "network"],
    [TABLEAU, "matrix"],
    ["Worker,1,2\nAda,4,5\nBo,6,7\n", "matrix"],
    [",source,mid,sink\nsource,,1,5\nmid,,,1\n", "matrix"],
    ["1,2,5\n2,3,4\n", undefined],
    ["u,v,w\n1,2,5\n2,3,4\n", undefined],
    ["von,nach,km,t\na,b,1,2\nb,c,3,4\n", undefined],
    [",von,nach,km,t\n0,a,b,1,2\n1,b,c,3,4\n", undefined],
    [",J1,J2,J3\n,24,11,13\n,30,24,23\n", undefined],
    ["a,b,5\nb,c,4\n", undefined],
  ])("%j holds %s", (content, kind) => {
    expect(tableKinds({ content })).toEqual(kind ? [kind] : []);
  });
});

describe("matrices", () => {
  const NODES = [
    { id: "A", supply: 5 },
    { id: "B", supply: 6 },
    { id: "X", demand: 2 },
    { id: "Y", demand: 3 },
  ];

  test.each([
    ["as it is", TABLEAU],
    ["with semicolons and a title", "Freight, per tonne\n\nFrom / to;X;Y;Supply\nA;1,5;;5\nB;3;4;6\nDemand;2;3;11\n"],
    ["with a textbook's marks", "Plant\tX\tY\tCapacity (t)\nA\t1.5\tM\t5\nB\t3\t4\t6\nRequired\t2\t3\n"],
    ["with the amounts first", ",Supply,X,Y\nDemand,,2,3\nA,5,1.5,-\nB,6,3,4\n"],
    ["with its labels last", "Supply,X,Y,\n5,1.5,,A\n6,3,4,B\n,2,3,Demand\n"],
    ["with remarks", "Rates,May,draft\n,X,Y,Supply,Remarks\nA,1.5,,5,ask\nB,3,4,6,\nDemand,2,3,,\n"],
    ["with an index", ",Plant,X,Y,Supply\n0,A,1.5,,5\n1,B,3,4,6\n2,Demand,2,3,\n"],
    ["with totals", ",X,Y,Supply\nA,1.5,,5\nB,3,4,6\nTotal,4.5,4,11\nDemand,2,3,\n"],
  ])("a tableau %s", (_, text) => {
    const tables = read(text);
    expect([tables.kind, tables.model.nodes]).toEqual(["transport", NODES]);
    expect(arcsOf(tables)).toEqual(["A>X 1.5", "B>X 3", "B>Y 4"]);
  });

  test("a tableau with the customers in its rows", () => {
    expect(arcsOf(read(",A,B,Demand\nX,1.5,3,2\nY,,4,3\nSupply,5,6,\n"))).toEqual(["A>X 1.5", "B>X 3", "B>Y 4"]);
  });

  test("the smaller side of an assignment is its demand", () => {
    const tall = read(",p,q\na,1,2\nb,3,\nc,5,6\n");
    expect(tall.kind).toBe("assignment");
    expect(tall.model.nodes.map(({ id, demand }) => (demand ? id : "")).join("")).toBe("pq");
    const wide = read(",p,q,r\na,1,2,3\nb,4,5,6\n");
    expect(wide.model.nodes.map(({ id, demand }) => (demand ? id : "")).join("")).toBe("ab");
    expect(arcsOf(wide)[1]).toBe("q>a 2");
  });

  test("a label on both sides is two nodes, unless a node table gives the amounts", () => {
    const square = ",a,b\na,,1\nb,2,\n";
    expect(arcsOf(read(square))).toEqual(["a (row)>b (column) 1", "b (row)>a (column) 2"]);
    const tables = read([square, "node,supply,demand\na,1,\nb,,1\n"]);
    expect([tables.kind, arcsOf(tables)]).toEqual(["transport", ["a>b 1", "b>a 2"]]);
  });

  test("a column with no allowed pair keeps its demand", () => {
    const { model } = read(",X,Y,Supply\nA,1,,5\nDemand,2,3,\n");
    expect(model.arcs).toContainEqual({ from: "Y", to: "Y", cost: 0, capacity: 0 });
  });

  test("a later cell settles the decimal mark", () => {
    expect(arcsOf(read(";p;q\na;1.200;3\nb;4;0,5\n"))[0]).toBe("a>p 1200");
  });

  test.each([
    [",X,Y\nA,1,2\nDemand,2,3\n", /line 3: .*no Supply column/],
    [",X,Y,Supply\nA,1,2,5\nB,3,4,6\n", /needs a demand row/],
    [TABLEAU.replace("3,4,6", "3,4,"), /line 3: the supply of "B" is missing/],
    [TABLEAU.replace("3,4,6", "3,four,6"), /line 3: .*"four"/],
    [TABLEAU.replace("3,4,6", "3,4,5,6"), /line 3: .*no label/],
    [TABLEAU.replace("B,", "A,"), /line 3: the row "A" repeats/],
    [",J1,J2,J3\na,#DIV/0!,1,2\nb,3,4,5\nc,6,7,8\n", /line 2: .*#DIV/],
    [",J1,J2\n,-,-\na,1,2\nb,3,4\n", /line 2: the row has no label/],
    [",X,Y,Total\nA,1,2,5\nB,3,4,6\nTotal,2,3,\n", /may be a total or the amounts/],
  ])("%j is refused", (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  test("amounts under unknown labels are pointed out, and can be named", () => {
    const text = TABLEAU.replace("Supply", "Podaż").replace("Demand", "Popyt");
    expect(read(text).warnings).toEqual([expect.stringContaining('if "Podaż" and "Popyt" hold supplies')]);
    expect(read(text, { columns: { supply: "Podaż", demand: "Popyt" } }).model.nodes).toEqual(NODES);
  });

  test("a matrix is no network", () => {
    expect(() => readSheetNetwork([{ content: TABLEAU }])).toThrow("millrace plan");
  });
});

describe("writing a plan", () => {
  test("keeps every row and column, and the spelling of numbers", () => {
    const tables = read(LANES);
    const csv = planCsv(tables, planOf(tables.model, [0, 3]));
    expect(csv[0]).toBe("\ufeff");
    expect(linesOf(csv)).toEqual([
      "Lane,Origin,Destination,Capacity,Cost,Flow,Flow cost",
      "R1,Malmö,hub,,1.50,0,0",
      "R2,hub,shop,8,-2,3,-6",
    ]);
  });

  test.each([
    ["from;to;cost\na;b;1,5\n", "a;b;1,5;0,5;0,75"],
    ["from;to;cost\na;b;1.5\n", "a;b;1.5;0.5;0.75"],
    ["from;to;cost\na;b;3\n", "a;b;3;0,5;1,5"],
    ["from\tto\tcost\na\tb\t1,5\n", "a\tb\t1,5\t0,5\t0,75"],
    ['from,to,cost\na,b,"1,5"\n', 'a,b,"1,5","0,5","0,75"'],
  ])("%j goes back as it came", (text, line) => {
    const tables = read(text);
    expect(linesOf(planCsv(tables, planOf(tables.model, [0.5])))[1]).toBe(line);
  });

  test("names stay text, and the user's own flow column stays", () => {
    const tables = read("from,to,cost,flow,note,code\n=a,12,€ 2,7,@b,007\n");
    const plan = planOf(tables.model, [3]);
    expect(linesOf(planCsv(tables, plan))).toEqual([
      "from,to,cost,flow,note,code,planned flow,flow cost",
      "'=a,12,€ 2,7,'@b,007,3,6",
    ]);
    expect(planSheets(tables, plan)[0].rows[1]).toEqual(["=a", "12", 2, 7, "@b", "007", 3, 6]);
  });

  test("node tables keep their rows, and junctions follow", () => {
    const tables = read([LANES, "Site,Supply,Owner\nMalmö,4,Eva\n", "Name,Demand\nshop,3\n"]);
    const plan = planOf(tables.model, [3, 3]);
    expect(planSheets(tables, plan).map(({ rows }) => rows.map((row) => row[0]))).toEqual([
      ["Lane", "R1", "R2"],
      ["Site", "Malmö"],
      ["Name", "shop", "hub"],
    ]);
    expect(linesOf(planCsv(tables, plan, { part: "nodes" }))).toEqual([
      "Site,Supply,Owner,Throughput,Supplied,Unused,Received,Unmet,Price,Demand",
      "Malmö,4,Eva,0,0,0,0,0,0,",
      "shop,,,0,0,0,0,0,1,3",
      "hub,,,0,0,0,0,0,2,",
    ]);
  });

  test("a matrix is followed by its flows and their costs, and can be read again", () => {
    const tables = read(TABLEAU);
    const plan = planOf(tables.model, [2, 0, 3]);
    const csv = planCsv(tables, plan);
    expect(linesOf(csv).slice(3)).toEqual([
      "Demand,2,3,",
      ",,,",
      "Flow,X,Y,",
      "A,2,,",
      "B,0,3,",
      ",,,",
      "Flow cost,X,Y,",
      "A,3,,",
      "B,0,12,",
    ]);
    expect(read(csv).model).toEqual(tables.model);
    expect(readTables([{ content: planSheets(tables, plan) }]).model).toEqual(tables.model);
  });

  test("an edited model is written as it was planned", () => {
    const tables = read(LANES);
    const [first, second] = tables.model.arcs;
    const model = {
      nodes: [],
      arcs: [
        { ...first, cost: 4, lower: 1 },
        { ...second, capacity: undefined },
        { from: "Malmö", to: "shop", cost: 9 },
      ],
    };
    expect(linesOf(planCsv(tables, planOf(model, [1, 1, 2]), { model }))).toEqual([
      "Lane,Origin,Destination,Capacity,Cost,Lower,Flow,Flow cost",
      "R1,Malmö,hub,,4,1,1,4",
      "R2,hub,shop,,-2,,1,-2",
      ",Malmö,shop,,9,,2,18",
    ]);
    expect(() => planCsv(tables, planOf(model, [1, 1, 2]))).toThrow("not of this model");
  });

  test("any names and costs survive any dialect", () => {
    const name = fc.stringMatching(/^[a-cé=+@',;"-][a-cé1,;" ]{0,4}[a-c]$/);
    const arc = fc.record({ from: name, to: name, cost: fc.integer({ min: -5000, max: 5000 }).map((n) => n / 1000) });
    const check = (arcs, delimiter) => {
      const rows = [["from", "to", "cost"], ...arcs.map(({ from, to, cost }) => [from, to, cost])];
      const tables = readTables([{ content: [{ name: "S", rows }] }]);
      const csv = planCsv(
        tables,
        planOf(
          tables.model,
          arcs.map(() => 1),
        ),
        { delimiter },
      );
      expect(read(csv).model).toEqual(tables.model);
    };
    fc.assert(fc.property(fc.array(arc, { minLength: 1 }), fc.constantFrom(",", ";", "\t"), check), { seed: 1 });
  });
});

test("any table is read, or refused with a MillraceError", () => {
  const cell = fc.constantFrom(
    "",
    "",
    "1",
    "2",
    "1.5",
    "-3",
    "a",
    "b",
    "from",
    "to",
    "cost",
    "Supply",
    "Demand",
    "node",
    "Total",
    '"',
    "-",
    "#",
  );
  const text = fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 6 }).map((rows) => rows.join("\n"));
  const check = (texts) => {
    let tables: ReturnType<typeof read>;
    try {
      tables = read(texts);
    } catch (error) {
      expect(error.name).toBe("MillraceError");
      return;
    }
    expect(tables.model.arcs.every(({ cost }) => Number.isFinite(cost))).toBe(true);
    expect(
      planSheets(
        tables,
        planOf(
          tables.model,
          tables.model.arcs.map(() => 1),
        ),
      ).length,
    ).toBeGreaterThan(1);
  };
  fc.assert(fc.property(fc.array(text, { minLength: 1, maxLength: 2 }), check), { seed: 1, numRuns: 1000 });
});
