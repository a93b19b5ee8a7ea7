import { describe, expect, test } from "vitest";
import { dimacs, expectRefusal, folder, SMALL, TABLES, tableOf } from "./support.js";

describe("several sources and sinks", () => {
  // The wells can give 3 + 4, and the towns can take 5 + 1.5.
  const pipes = "from,to,capacity,cost\nw1,pump,3,1\nw2,pump,4,2\npump,t1,5,1\npump,t2,1.5,10\n";
  const ALL = "pipes --source w1 --source w2 --sink t1 --sink t2";

  test.each([
    [ALL, 6.5],
    ["pipes --source w1 --source w2 --sink t1", 5],
    ["pipes --source w2 --sink t1 --sink t2", 4],
    ["pipes --source w1 --source w1 --sink t1", 3],
    [`${ALL} --min-cost`, 30],
    [`${ALL} --limit 4`, 9],
    [`${ALL} --maximize`, 30.5],
  ])("%s gives %d, in the file's nodes and arcs, and verify agrees", async (question, objective) => {
    const { json, run } = folder({ pipes });
    const answer = await json(`solve ${question} -o plan.json`);
    expect(answer).toMatchObject({ objective, nodes: ["w1", "pump", "w2", "t1", "t2"] });
    expect(answer.flow).toHaveLength(4);
    await run(`solve ${question} -o plan.csv`);
    for (const plan of ["plan.json", "plan.csv"]) {
      expect(await json(`verify ${question} ${plan}`)).toMatchObject({ valid: true, objectiveExact: `${objective}` });
    }
  });

  test("the report names them all, and the cut is the file's", async () => {
    const { stdout } = await folder({ pipes }).run(`solve ${ALL}`);
    expect(stdout).toMatch(/^Optimal: maximum flow 6.5 from w1 and w2 to t1 and t2\n5 nodes, 4 arcs/);
    expect(tableOf(stdout, "Arcs that limit").map((row) => row[1])).toEqual(["t1", "t2"]);
  });

  test("an unlimited path is the file's too", async () => {
    const { json } = folder({ pipes: "from,to,capacity\nw1,t1,2\nw2,t2,\n" });
    expect(await json(`solve ${ALL} -o plan.json`)).toMatchObject({
      path: [1],
      message: expect.stringMatching(/w2 to t2/),
    });
    expect(await json(`verify ${ALL} plan.json`)).toMatchObject({ valid: true });
  });

  test("verify finds a flow that leaves one source out", async () => {
    const { json } = folder({ pipes, plan: "from,to,flow\nw1,pump,3\npump,t1,3\n" });
    expect(await json(`verify ${ALL} plan`)).toMatchObject({ feasible: true, optimal: false, optimumExact: "6.5" });
  });

  test("a converted file asks the same question", async () => {
    const { json, run } = folder({ pipes });
    await run(`convert ${ALL} out.json`);
    expect((await json("solve out.json")).objective).toBe(6.5);
  });

  test.each([
    ["--source w1 --source t1 --sink t1", /t1/],
    ["--source w1 --source pumb --sink t1", /pumb.*pump/],
  ])("%s is refused", async (flags, message) => {
    expectRefusal(await folder({ pipes }).run(`solve pipes ${flags}`), message);
  });
});

describe("several node tables", () => {
  const files = {
    ...SMALL,
    plants: "node,supply\nplant,10\n",
    shops: "node,demand\nshop,10\n",
    bad: "node,demand\nshop,x\n",
  };

  test.each(["solve", "plan"])("add up in %s, and a fault names its own", async (command) => {
    const { json, run } = folder(files);
    expect((await json(`${command} lanes.csv --nodes plants --nodes shops`)).objective).toBe(31);
    expectRefusal(await run(`${command} lanes.csv --nodes plants --nodes bad`), /^millrace: bad[:,] line 2: /);
  });
});

describe("--maximize", () => {
  test("finds the dearest flow, which verify accepts only with the flag", async () => {
    const { json, run } = folder(SMALL);
    const answer = await json(`solve ${TABLES} --supply-type eq --maximize -o plan.json`);
    expect(answer).toMatchObject({ objective: 32.5, objectiveExact: "32.5", flow: [5, 5, 5] });
    // The direct arc is between its bounds, so its reduced cost at the user's own cost is 0.
    expect(2.5 + answer.potential[0] - answer.potential[2]).toBe(0);
    expect((await run(`verify ${TABLES} plan.json --supply-type eq --maximize`)).status).toBe(0);
    expect((await run(`verify ${TABLES} plan.json --supply-type eq`)).status).toBe(1);
  });

  test("shows the user's costs, and what a wider arc would gain", async () => {
    const { stdout } = await folder(SMALL).run(`solve ${TABLES} --supply-type eq --maximize`);
    expect(tableOf(stdout, "Flows")[0]).toEqual(["plant", "shop", "5", "6", "2.5", "12.5"]);
    expect(tableOf(stdout, "Full arcs where more capacity would gain")).toEqual([["hub", "shop", "5", "1.5", "3"]]);
  });

  test.each([
    ["p min 2 2; n 1 2; n 2 -2; a 1 2 0 9 -3; a 1 2 0 1 -1", "", "-4"],
    ["p min 2 1; n 1 2; n 2 -2; a 1 2 0 9 0", "", "0"],
    ["p asn 3 2; n 1; n 2; a 1 3 4; a 2 3 9", " --partial", "9"],
    ["p max 2 1; n 1 s; n 2 t; a 1 2 7", "", "7"],
  ])("%s%s", async (text, flags, objectiveExact) => {
    expect(await folder().json(`solve - --maximize${flags}`, dimacs(text))).toMatchObject({ objectiveExact });
  });

  test("a cycle of positive cost is unbounded", async () => {
    const { status, stdout } = await folder().run(
      "solve - --maximize",
      dimacs("p min 2 2; a 1 2 0 inf 4; a 2 1 0 inf -1"),
    );
    expect(stdout).toMatch(/raises the total by 3.*A cycle of positive cost/s);
    expect(status).toBe(4);
  });
});

describe("a maximum flow has no cycles", () => {
  // The one way from s to t has four edges, and its narrowest is the last.
  const chain = "from,to,capacity,cost\ns,a,20,0\nb,a,17,0\nc,t,2,0\nc,b,11,0\n";
  const FLOW = [2, 0, 2, 0, 0, 2, 0, 2];
  const QUESTION = "solve chain --undirected --source s --sink t";

  test.each(["auto", "preflow", "pseudoflow", "goldberg-tarjan", "cost-scaling --min-cost"])("by %s", async (how) => {
    expect((await folder({ chain }).json(`${QUESTION} --algorithm ${how}`)).flow).toEqual(FLOW);
  });

  test("in a file that is written under --summary", async () => {
    const { run, read } = folder({ chain });
    await run(`${QUESTION} --algorithm preflow --summary -o plan.json`);
    expect(JSON.parse(read("plan.json")).flow).toEqual(FLOW);
  });

  test("but a cycle that pays stays in the cheapest one", async () => {
    const { json } = folder({ loop: "from,to,capacity,cost\ns,t,1,1\na,b,3,-2\nb,a,3,1\n" });
    expect(await json("solve loop --source s --sink t --min-cost")).toMatchObject({ objective: -2, flow: [1, 3, 3] });
  });
});
