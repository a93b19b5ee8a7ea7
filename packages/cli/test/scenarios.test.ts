import { describe, expect, it } from "vitest";
import { closedPort } from "../../scenarios/test/support.js";
import { dimacs, expectRefusal, folder, SMALL, TABLES, tableOf } from "./support.js";

/** 10 go from plant to shop: 6 directly at 2.5, and 4 through the hub at 4. The last lane is dear, and idle. */
const FILES = { ...SMALL, "lanes.csv": `${SMALL["lanes.csv"]}plant,shop,4,9\n` };
const CASES = `scenario,from,to,node,capacity,cost,supply
cheap hub,hub,shop,,,0,
typo,hub,shpo,,0,,
more,,,plant,,,12
more,,,shop,,,-12
flood,,,plant,,,99
flood,,,shop,,,-99
today,,,,,,
`;
const optimal = (name, objective, more) => ({
  name,
  status: "optimal",
  objective,
  objectiveExact: String(objective),
  ...more,
});
const outcomes = ({ scenarios }) => scenarios.map(({ arc, objective, status }) => [arc, objective ?? status]);

describe.each(["solve", "plan"])("%s", (command) => {
  it("closes each arc that carries flow, also under --summary", async () => {
    const answer = await folder(FILES).json(`${command} ${TABLES} --close-each-arc --summary --workers 2`);
    expect(answer.objective).toBe(31);
    expect(answer.scenarios).toEqual([
      { name: "plant → shop", status: "infeasible", arc: 0 },
      optimal("plant → hub", 51, { arc: 1 }),
      optimal("hub → shop", 51, { arc: 2 }),
    ]);
  });

  it("solves a table in order, names the bad scenario, and ranks the damage", async () => {
    const { run, read } = folder({ ...FILES, "cases.csv": CASES });
    const { status, stdout, stderr } = await run(`${command} ${TABLES} --scenarios cases.csv -o out.json`);
    expect(status).toBe(0);
    expect(stderr).toMatch(/^millrace: warning: scenario "typo": cases.csv: line 3: .*did you mean "shop"\?\n$/);
    expect(JSON.parse(read("out.json")).scenarios).toEqual([
      optimal("cheap hub", 17.5),
      { name: "typo", status: "error", message: expect.stringContaining("line 3") },
      optimal("more", 44),
      { name: "flood", status: "infeasible" },
      optimal("today", 31),
    ]);
    expect(tableOf(stdout, "Scenarios")).toEqual([
      ["flood", "infeasible"],
      ["more", "44", "+13"],
      ["today", "31", "0"],
      ["cheap hub", "17.5", "-13.5"],
      ["typo", "not valid"],
    ]);
    expect(stdout).toMatch(/5 scenarios in .*: 1 infeasible, 1 worse, 1 no different, 1 better, 1 not valid\.\n$/);
  });

  it("takes a smaller total for worse under --maximize", async () => {
    const { stdout } = await folder(FILES).run(`${command} ${TABLES} --maximize --close-each-arc`);
    expect(tableOf(stdout, "Closures")).toEqual([
      ["plant → shop", "1", "infeasible"],
      ["plant → shop", "4", "32.5", "-26"],
      ["plant → hub", "5", "51", "-7.5"],
      ["hub → shop", "5", "51", "-7.5"],
    ]);
  });

  it("drops the lower bound of a closed arc", async () => {
    const { json } = folder({
      ...SMALL,
      "lanes.csv": "from,to,lower,cost\nplant,shop,3,5\nplant,shop,0,1\nplant,hub,0,1\n",
    });
    expect(outcomes(await json(`${command} ${TABLES} --close-each-arc`))).toEqual([
      [0, 10],
      [1, 50],
    ]);
  });

  it("closes an undirected edge both ways", async () => {
    const files = { "lanes.csv": "from,to,capacity,cost\na,b,2,3\nb,c,1,1\n", "sites.csv": "node,supply\na,1\nb,-1\n" };
    const answer = await folder(files).json(`${command} ${TABLES} --undirected --maximize --close-each-arc`);
    expect(outcomes(answer)).toEqual([
      [0, "infeasible"],
      [1, 9],
      [2, "infeasible"],
      [3, 9],
    ]);
  });

  it("solves scenarios of an infeasible base, which has no arc to close", async () => {
    const { run } = folder({ ...SMALL, "sites.csv": "node,supply\nplant,12\nshop,-12\n" });
    const mended = await run(`${command} ${TABLES} --scenarios - --json`, "scenario,arc,capacity\nwider,0,12\n");
    expect([mended.status, JSON.parse(mended.stdout).scenarios]).toEqual([3, [optimal("wider", 30)]]);
    const closed = await run(`${command} ${TABLES} --close-each-arc --json`);
    expect([closed.status, JSON.parse(closed.stdout).scenarios]).toEqual([3, []]);
    expect(closed.stderr).toContain("no arcs to close");
  });

  it("shares the time limit between the base and the scenarios", async () => {
    const { status, stdout } = await folder(FILES).run(
      `${command} ${TABLES} --scenarios - --time-limit 0 --json`,
      "scenario,arc,cost\nA,0,1\n",
    );
    expect([status, JSON.parse(stdout).scenarios]).toEqual([5, [{ name: "A", status: "stopped" }]]);
  });
});

it("warns where solve lets a larger demand go unmet for nothing", async () => {
  const table = "scenario,node,supply\nalone,shop,-12\nboth,shop,-12\nboth,plant,12\n";
  const { stdout, stderr } = await folder(FILES).run(`solve ${TABLES} --scenarios - --json`, table);
  expect(JSON.parse(stdout).scenarios).toEqual([optimal("alone", 31), optimal("both", 44)]);
  expect(stderr).toMatch(/demand exceeds supply in "alone", and goes unmet/);
});

it("edits a plan's depots and shortage costs", async () => {
  const table = "scenario,node,capacity,cost,shortage cost\nsmall hub,hub,1,0.5,\nlet go,shop,,,3\n";
  const answer = await folder(FILES).json(`plan ${TABLES} --scenarios -`, table);
  expect(answer.scenarios).toEqual([optimal("small hub", 46.5), optimal("let go", 27)]);
});

it("ranks closures of a maximum flow by what is lost, with several sources too", async () => {
  const { run, json } = folder({ "pipes.csv": "from,to,capacity,cost\na,m,3,1\nb,m,4,2\nm,t,6,1\nm,t,1,5\n" });
  const question = "solve pipes.csv --source a --source b --sink t --close-each-arc";
  expect(outcomes(await json(question))).toEqual([
    [0, 4],
    [1, 3],
    [2, 1],
    [3, 6],
  ]);
  expect(tableOf((await run(question)).stdout, "Closures").map((row) => row.at(-1))).toEqual(["-6", "-4", "-3", "-1"]);

  // Sending less is cheaper, and still worse.
  const cheapest = `${question} --limit 6`;
  expect((await json(cheapest)).scenarios[0]).toEqual(optimal("a → m", 12, { arc: 0, value: 4 }));
  const { stdout } = await run(cheapest);
  expect(tableOf(stdout, "Closures").map(([name, , sent]) => [name, sent])).toEqual([
    ["m → t", "1"],
    ["b → m", "3"],
    ["a → m", "4"],
  ]);
  expect(stdout).toContain(": 3 worse.");
});

it("ranks by every digit of the change, and keeps a name from acting on the terminal", async () => {
  const { run } = folder({ "p.min": dimacs("p min 3 2; n 1 1; n 3 -1; a 1 2 0 1 1e32; a 2 3 0 1 1") });
  const { stdout } = await run("solve p.min --scenarios - --top 2", "scenario,arc,cost\nA,1,2\nB\x1b[2J,1,4\nC,1,3\n");
  expect(tableOf(stdout, "Scenarios").map((row) => [row[0], row[2]])).toEqual([
    ["B\\u001b[2J", "+3"],
    ["C", "+2"],
    ["and 1 more", undefined],
  ]);
});

it.each([
  ["--workers 2", /--workers needs --close-each-arc or --scenarios/],
  ["--close-each-arc --workers 0", /whole number from 1/],
  ["--close-each-arc --scenarios lanes.csv", /cannot be used with/],
  ["--close-each-arc --workers 1 --queue x", /cannot be used with/],
  ["--close-each-arc --queue x", /the queue must be a URL/],
  ["--close-each-arc --to csv", /cannot both go to standard output/],
  ["--scenarios none.csv", /cannot read none.csv/],
  ["--scenarios lanes.csv", /lanes.csv: line 1: no column holds "scenario"/],
  ["--scenarios cases.csv -o cases.csv", /cases.csv/],
])("refuses %s", async (flags, message) => {
  expectRefusal(await folder({ ...FILES, "cases.csv": CASES }).run(`solve ${TABLES} ${flags}`), message);
});

it.each([
  [`solve ${TABLES} --close-each-arc --queue URL`, /cannot reach Redis at redis:\/\/127.0.0.1:\d+: /],
  ["worker --queue URL", /cannot reach Redis/],
  ["worker URL", /--queue/],
  ["worker --queue URL --workers URL", /--workers/],
  [`solve ${TABLES} --queu=URL`, /unknown option/],
  [`solve ${TABLES} --scenarios URL`, /cannot read/],
])("never prints the password of: %s", async (line, message) => {
  const outcome = await folder(FILES).run(line.replaceAll("URL", `redis://:s3cret@127.0.0.1:${await closedPort()}`));
  expectRefusal(outcome, message);
  expect(outcome.stderr).not.toContain("s3cret");
});
