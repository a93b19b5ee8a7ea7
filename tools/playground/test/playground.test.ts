import { gzipSync } from "node:zlib";
import { beforeEach, describe, expect, it } from "vitest";
import { roadGrid } from "../src/examples/road-grid.js";
import { type Canvas, download, drawn, drop, edit, eventually, idle, open, page, shown } from "./page.js";

// Six units take the cheap route at 2 each, and four the direct one at 5.
const LANES = "from,to,capacity,cost\nplant,depot,6,1\ndepot,shop,,1\nplant,shop,10,5\n";
const SITES = "node,supply\nplant,10\nshop,-10\n";
const GRAPHML = `<graphml><key id="s" for="node" attr.name="supply" attr.type="double"/>
<key id="c" for="edge" attr.name="cost" attr.type="double"/><graph edgedefault="directed">
<node id="a"><data key="s">2</data></node><node id="b"><data key="s">-2</data></node>
<edge source="a" target="b"><data key="c">7</data></edge></graph></graphml>`;
const DIMACS = "p min 2 1\nn 1 3\nn 2 -3\na 1 2 0 5 0.1\n";

/** Changes the question several times in one turn of the page, so that each solve but the last is overtaken. */
async function askAtOnce(...changes: Record<string, string>[]) {
  await page.locator("#question").evaluate((form, all) => {
    for (const change of all) {
      for (const [id, value] of Object.entries(change)) form.querySelector<HTMLInputElement>(`#${id}`).value = value;
      form.dispatchEvent(new Event("change"));
    }
  }, changes);
  await idle();
}

/**
 * Makes the next solve wait, after its first report of progress, until the page sends the worker `method`.
 * A solve gives way through `setImmediate` where there is one, and at every pause if the clock races.
 */
async function holdSolveUntil(method: string) {
  await idle();
  const worker = page.workers().findLast((candidate) => candidate.url().includes("solver.worker"));
  await worker.evaluate((awaited) => {
    let [time, pauses, sent] = [0, 0, false];
    addEventListener("message", ({ data }) => (sent ||= data.method === awaited));
    performance.now = () => (time += 100);
    const wait = (resume) => (sent ? resume() : setTimeout(wait, 5, resume));
    Object.assign(globalThis, { setImmediate: (resume) => (pauses++ === 0 ? resume() : wait(resume)) });
  }, method);
}

describe("the examples", () => {
  it("start with a solved and drawn network", async () => {
    await shown("#file, #objective").toBe("lanes.csv + sites.csv|15,525");
    expect(await page.inputValue("#kind")).toBe("plan");
    expect(await drawn("node")).toHaveLength(11);
  });

  it.each([
    ["water", "40.5", "Minimum cut", ["12/12", "9.5/9.5", "8/8", "11/11"]],
    ["harvest", "Infeasible", "Barrier", ["≤45 @1", "≤15 @4"]],
    ["rebate", "Unbounded", "Negative cycle", ["∞ @−6", "∞ @2", "∞ @3"]],
  ])("%s highlights its proof beside a sentence", async (example, headline, proof, arcs) => {
    await page.selectOption("#example", example);
    await shown("#objective").toBe(headline);
    await shown("#legend-proof").toBe(proof);
    await shown("#sentence.proof").toMatch(/Reservoir|Silo|Bridge|Free zone/);
    expect(await drawn("edge.marked")).toEqual(arcs);
  });

  it("shifts follows the choice of supply type", async () => {
    await page.selectOption("#example", "shifts");
    await shown("#objective").toBe("14");
    await shown("#sentence").toContain("Unused supply: 1");
    await page.selectOption("#supplyType", "eq");
    await shown("#objective").toBe("Infeasible");
  });
});

describe("a network of the user's", () => {
  beforeEach(async () => {
    await open({ "sites.csv": SITES, "lanes.csv": LANES });
    await shown("#objective").toBe("32");
    await page.selectOption("#kind", "min-cost");
    await idle();
  });

  it("is drawn with flow as width, saturated arcs and prices", async () => {
    const [first, second, direct] = await drawn("edge", "width");
    expect([first === second, first > direct]).toEqual([true, true]);
    expect(await drawn("edge.saturated")).toEqual(["6/6 @1"]);
    expect(await drawn("node")).toEqual(new Array(3).fill(expect.stringContaining("price")));
    await shown("#sentence").toMatch(/plant → depot would save 3 a unit, for 4 units/);
  });

  it("is solved again from a warm start after each edit, showing the change", async () => {
    await edit("Capacity of plant → depot", "8");
    await shown("#objective, #change").toBe("26|−6");
    await shown("#method").toContain("warm start");
    expect(await drawn("edge.saturated")).toEqual(["8/8 @1"]);
    await edit("Cost of plant → shop", "5.1");
    await shown("#objective, #change").toBe("26.2|+0.2");
    await page.click("#tab-nodes");
    await edit("Supply of plant", "11");
    await shown("#objective").toBe("Infeasible");
    await edit("Supply of plant", "8");
    await shown("#objective, #change").toBe("16|−10.2");
    await shown("#sentence").toContain("Unmet demand: 2, at shop");
    expect(await drawn("node.marked")).toEqual([expect.stringContaining("shop")]);
  });

  it("shows every digit of a total and of its change", async () => {
    await edit("Cost of plant → shop", "1000000000000");
    await shown("#objective, #change").toBe("4,000,000,000,012|+3,999,999,999,980");
    await edit("Cost of plant → depot", "0.99");
    await shown("#objective, #change").toBe("4,000,000,000,011.94|−0.06");
    await edit("Cost of plant → shop", "5");
    await edit("Cost of plant → depot", "0.999999");
    await shown("#objective, #change").toMatch(/^31.999994\|/);
    await edit("Capacity of plant → shop", "11");
    await shown("#objective, #change").toBe("31.999994|no change");
  });

  it("keeps its total in sight while it is edited on a phone", async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    await edit("Capacity of plant → depot", "8");
    await shown("#tally").toMatch(/^total cost 26 \(−6\)$/i);
    const { y } = await page.locator("#tally").boundingBox();
    expect(y >= 0 && y < 740).toBe(true);
  });

  it("takes back an edit that cannot be used", async () => {
    const cell = page.getByLabel("Capacity of plant → depot");
    await edit("Capacity of plant → depot", "1,5");
    expect(await cell.evaluate((input: HTMLInputElement) => input.validationMessage)).toContain("Type a number");
    await edit("Capacity of plant → depot", "-1");
    await shown("#error").toContain("plant → depot");
    await eventually(() => cell.inputValue()).toBe("6");
    await edit("Capacity of plant → depot", "");
    await shown("#objective, #change, #error").toBe("20|−12");
  });

  it("goes to an arc's cell when the arc is clicked", async () => {
    await drawn("edge");
    const position = await page
      .locator("#drawing")
      .evaluate((canvas: Canvas) => canvas._cyreg.cy.$("#a2").renderedMidpoint());
    await page.click("#drawing", { position });
    await eventually(() => page.evaluate(() => document.activeElement?.ariaLabel)).toBe("Capacity of plant → shop");
  });

  it("downloads its plan, and itself with its edits", async () => {
    await edit("Capacity of plant → depot", "7");
    await shown("#objective").toBe("29");
    expect(await download("Plan CSV")).toMatchObject({
      name: "lanes-plan.csv",
      text: expect.stringMatching(/plant,shop,3\b/),
    });
    expect((await download("DIMACS")).text).toMatch(/^s 29$/m);
    expect((await download("DOT")).text).toContain("digraph");
    const { name, text } = await download("Network JSON");
    await open({ [name]: text });
    await shown("#file, #objective").toBe("lanes-edited.json|29");
  });

  it("answers a maximum-flow question too", async () => {
    await page.selectOption("#kind", "max-flow");
    await shown("#error, #objective").toBe("Name the source of the maximum flow.");
    await edit("Source", "plant");
    await edit("Sink", "shop");
    await shown("#error, #objective, #change").toBe("16");
    await edit("Capacity of plant → shop", "12");
    await shown("#objective, #change").toBe("18|+2");
    await edit("Sink", "plant");
    await shown("#objective").toBe("");
    await edit("Capacity of plant → shop", "13");
    await edit("Sink", "shop");
    await shown("#error, #objective").toBe("19");
  });

  it("shows neither the error nor the answer of a question that was overtaken", async () => {
    await askAtOnce({ kind: "max-flow" }, { source: "plant", sink: "shop" });
    await shown("#error, #objective").toBe("16");
    await askAtOnce({ source: "depot" }, { source: "" });
    await shown("#error, #objective").toBe("Name the source of the maximum flow.");
  });

  it("drops the error of a download that came too early once the answer is in", async () => {
    await holdSolveUntil("download");
    await edit("Capacity of plant → depot", "8");
    await page.getByRole("button", { name: "Plan CSV" }).click();
    await idle();
    await shown("#error, #objective").toBe("26");
  });
});

describe("files", () => {
  it.each([
    ["plain.min", DIMACS, "0.3"],
    ["packed.min.gz", gzipSync(DIMACS), "0.3"],
    ["large.min", "p min 2 1\nn 1 99999999\nn 2 -99999999\na 1 2 0 inf 999999999\n", "99,999,998,900,000,001"],
    ["graph.lgf", "@nodes\nlabel supply\na 2\nb -2\n@arcs\n\t\tcapacity cost\na b 4 7\n", "14"],
    ["graph.graphml", GRAPHML, "14"],
    ["tangle.max", "p max 3 5\nn 1 s\nn 2 t\na 1 2 1\na 1 2 2\na 2 1 4\na 1 1 8\na 2 2 8\n", "3"],
    ["nothing.json", '{ "arcs": [] }', "0"],
  ])("%s is solved and drawn", async (name, content, objective) => {
    await open({ [name]: content });
    await shown("#file, #objective").toBe(`${name}|${objective}`);
    expect(await drawn("edge")).toHaveLength(await page.locator("#rows tr").count());
  });

  it("can be dropped on the page", async () => {
    await drop("dropped.min", DIMACS);
    await shown("#file, #objective").toBe("dropped.min|0.3");
  });

  it.each([
    [{ "bad.min": "p min 2 1\na 1 2 0 x 1\n" }, /^bad.min\W+line 2/],
    [{ "lanes.csv": LANES, "sites.csv": `${SITES}depot,lots\n` }, /^sites.csv\W+line 4/],
    [{ "cut.gz": gzipSync(DIMACS).subarray(0, 20) }, "cut.gz: the gzip data is damaged"],
    [{ a: LANES, b: LANES, c: SITES }, "a and b each hold a network"],
  ])("that are bad get a message and no answer (%#)", async (files, message) => {
    await open(files);
    await shown("#error").toMatch(message);
    await shown("#objective, #rows tr").toBe("");
  });

  it("are read again with the reading options", async () => {
    await open({ "lanes.csv": LANES.replace("from,to", "here,there"), "sites.csv": SITES });
    await shown("#error").toContain("lanes.csv");
    await page.fill("#columns", "from=here; to=there");
    await page.getByRole("button", { name: "Read again" }).click();
    await shown("#error, #objective").toBe("32");
  });

  it("keep through traffic out of a road network's zones, given its terminals", async () => {
    const metadata = "<NUMBER OF NODES> 4\n<FIRST THRU NODE> 4\n<NUMBER OF LINKS> 4\n<END OF METADATA>\n";
    const links =
      "~ init_node term_node capacity length free_flow_time ;\n1 2 9 1 3 ;\n2 3 9 1 3 ;\n1 4 5 1 3 ;\n4 3 5 1 3 ;\n";
    await open({ "town.tntp": metadata + links });
    await shown("#warnings").toContain("zones");
    await page.getByText("Reading options").click();
    await page.fill("#read-source", "1");
    await page.fill("#read-sink", "3");
    await page.keyboard.press("Enter");
    await shown("#error, #objective, #warnings").toBe("5");
  });

  it("may name a node like an HTML tag, and it stays text", async () => {
    const [tag, other] = ["<b id=made>bold</b>", "</td><hr id=made>"];
    const network = { supply: { [tag]: 5, [other]: -5 }, arcs: [{ from: tag, to: other, capacity: 1, cost: 1 }] };
    await open({ "<i id=made>.json": JSON.stringify(network) });
    await shown("#file, #objective").toBe("<i id=made>.json|Infeasible");
    await shown("#sentence").toContain(tag);
    await shown("#rows .name").toBe(`${tag} → ${other}`);
    expect(await drawn("node")).toEqual([`${tag}\n+5`, `${other}\n−5`]);
    expect(await page.locator("#made").count()).toBe(0);
  });
});

describe("a large network", () => {
  it("gets pages of tables in place of a drawing", async () => {
    await open({ "grid.min": roadGrid(30) });
    await shown("#status").toMatch(/optimal/i);
    await shown("#too-large, #picture").toMatch(/^Too large to draw[^|]*$/);
    await page.click("#next");
    await shown("#range").toBe("51–100 of 3,480");
    expect(await page.locator("#rows tr").count()).toBe(50);
    await page.fill("#search", "900");
    await shown("#rows .name").toBe("870 → 900|900 → 870|899 → 900|900 → 899");
  });

  it("reports progress, and its solve can be cancelled and started again", async () => {
    await open({ "grid.min": roadGrid(30) });
    await shown("#file, #status").toMatch(/^grid.min\|optimal/i);
    await holdSolveUntil("cancel");
    await page.selectOption("#supplyType", "eq");
    await shown("#progress").toMatch(/, [\d.]+ s$/);
    await page.click("#cancel");
    await shown("#objective").toBe("Cancelled");
    await page.click("#resume");
    await shown("#status").toMatch(/optimal/i);
  });

  it("can be cancelled while it is read", async () => {
    // Pressed from inside the page as soon as the progress line appears, before the worker can reply.
    await page.locator("#progress").evaluate((line) => {
      const observer = new MutationObserver(() => {
        if (!line.textContent?.startsWith("Reading")) return;
        observer.disconnect();
        document.getElementById("cancel")?.click();
      });
      observer.observe(line, { childList: true });
    });
    await page.selectOption("#example", "roads");
    await shown("#error, #objective").toBe("Reading was cancelled.");
    await page.selectOption("#example", "water");
    await shown("#error, #objective").toBe("40.5");
  });
});

it("draws a ring, whose layers would be a long strip, with nodes that are large and apart", async () => {
  const arcs = Array.from({ length: 24 }, (_, from) => ({ from, to: (from + 1) % 24, cost: 1 }));
  await open({ "ring.json": JSON.stringify({ supply: { 0: 1, 12: -1 }, arcs }) });
  await shown("#file, #objective").toBe("ring.json|12");
  expect(await drawn("node")).toHaveLength(24);
  const boxes = await page
    .locator("#drawing")
    .evaluate((canvas: Canvas) => canvas._cyreg.cy.nodes().map((node) => node.renderedBoundingBox()));
  const overlapping = (a) => boxes.filter((b) => a.x1 < b.x2 && b.x1 < a.x2 && a.y1 < b.y2 && b.y1 < a.y2);
  expect(boxes.filter((box) => box.h < 20 || overlapping(box).length > 1)).toEqual([]);
});

it("fits a phone, turning a long network to run down the screen", async () => {
  await page.selectOption("#example", "water");
  await page.setViewportSize({ width: 360, height: 740 });
  const isUpright = (canvas: Canvas) => {
    const { cy } = canvas._cyreg;
    return (
      cy.edges().length > 0 &&
      cy
        .edges()
        .toArray()
        .every((arc) => arc.source().position().y < arc.target().position().y)
    );
  };
  await eventually(() => page.locator("#drawing").evaluate(isUpright)).toBe(true);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
