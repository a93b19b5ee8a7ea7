import { readWorkbook, writeWorkbook } from "@millrace/io/workbook";
import { beforeEach, describe, expect, it } from "vitest";
import { type Canvas, download, drawn, drop, edit, eventually, idle, open, page, shown } from "./page.js";

// The depot passes 6 units at 1 + 0.5 + 1 each, and the other 4 go direct at 5: 35 in all.
const LANES = "Lane,from,to,capacity,cost\nL1,plant,depot,,1\nL2,depot,shop,,1\nL3,plant,shop,10,5\n";
const SITES = "site,supply,demand,capacity,cost\nplant,100,,,\ndepot,,,6,0.5\nshop,,10,,\n";
const STOCK = "site,supply\nplant,100\n";
const DEMAND = "site,demand\nshop,10\n";

const cellsOf = (csv: string) =>
  csv
    .trim()
    .split("\n")
    .map((line) => line.split(",").map((cell) => (cell === "" ? null : Number(cell) || cell)));
const sortBy = (name: string) =>
  page
    .locator("#heads")
    .getByRole("button", { name: new RegExp(`^${name}`) })
    .click();

async function addLane(lane: Record<string, string>) {
  await page.getByRole("button", { name: /^Add (a lane|an arc)/ }).click();
  for (const [field, value] of Object.entries(lane)) await page.fill(`#new-${field}`, value);
  await page.keyboard.press("Enter");
}

describe("a plan", () => {
  beforeEach(async () => {
    await open({ "lanes.csv": LANES, "sites.csv": SITES });
    await shown("#objective").toBe("35");
  });

  it("leaves spare stock, keeps to a depot's limit and shows prices", async () => {
    expect(await drawn("node.saturated")).toEqual([expect.stringMatching(/^depot\n6\/6/)]);
    expect(await drawn("node")).toContain("shop\nneeds 10 · price 5");
    expect(await drawn(".marked")).toEqual([]);
    await shown("#sentence").toMatch(/depot.* 2\.5/);
    await page.click("#tab-nodes");
    await edit("Capacity of depot", "");
    await shown("#objective, #change").toBe("25|−10");
    await shown("#method").toContain("warm start");
    await edit("Stock of plant", "-1");
    await shown("#error").toContain("plant");
    await eventually(() => page.getByLabel("Stock of plant").inputValue()).toBe("100");
    await edit("Capacity of depot", "6");
    await shown("#objective, #change").toBe("35|+10");
  });

  it("can take the lanes' costs for gains", async () => {
    await page.selectOption("#goal", "dearest");
    await shown("#status, #objective, #change").toMatch(/total gain\|50$/i);
  });

  it("shares its edits with the minimum-cost question", async () => {
    await page.click("#tab-nodes");
    await edit("Stock of plant", "10");
    await page.selectOption("#kind", "min-cost");
    await shown("#objective").toBe("20");
    await shown("#sentence").toContain("count only in a plan");
    await page.click("#tab-arcs");
    await addLane({ from: "plant", to: "shop", capacity: "3", cost: "1" });
    await shown("#objective, #change").toBe("17|−3");
    await shown("#method").toContain("warm start");
  });

  it("takes a new lane, and writes it back with the user's columns and edits", async () => {
    await edit("Cost of plant → depot", "2");
    await addLane({ from: "plant", to: "shop", capacity: "3", cost: "4" });
    await shown("#size, #objective").toBe("3 sites, 4 lanes|38");
    expect(await drawn("edge")).toContain("3/3 @4");
    const { text } = await download("Plan CSV");
    expect(text.trim().split(/\r?\n/).slice(1)).toEqual([
      "L1,plant,depot,,2,6,12",
      "L2,depot,shop,,1,6,6",
      "L3,plant,shop,10,5,1,5",
      ",plant,shop,3,4,3,12",
    ]);
    const [lanes] = await readWorkbook((await download("Workbook")).bytes);
    expect(lanes.rows[1].slice(-3)).toEqual([2, 6, 12]);
  });

  it("makes a site for a new name, and refuses a bad lane", async () => {
    await addLane({ from: "plant", to: "kiosk", capacity: "-1", cost: "7" });
    await shown("#error").toContain("kiosk");
    await shown("#size").toBe("3 sites, 3 lanes");
    await page.fill("#new-capacity", "");
    await page.keyboard.press("Enter");
    await shown("#size, #error, #arc-form").toBe("4 sites, 4 lanes");
    await page.click("#tab-nodes");
    await edit("Demand of kiosk", "2");
    await shown("#objective").toBe("49");
  });

  it("sorts its tables, keeping the focus in a row that an edit moves", async () => {
    await sortBy("Lane");
    await shown("#rows .name").toBe("depot → shop|plant → depot|plant → shop");
    await sortBy("Cost");
    await shown("#rows .name").toBe("plant → shop|plant → depot|depot → shop");
    await edit("Cost of depot → shop", "9");
    await shown("#rows .name").toBe("depot → shop|plant → shop|plant → depot");
    expect(await page.evaluate(() => document.activeElement?.ariaLabel)).toBe("Cost of depot → shop");
    await sortBy("Cost");
    await shown("#rows .name").toBe("plant → depot|plant → shop|depot → shop");
    await sortBy("Cost");
    await shown("#rows .name").toBe("plant → depot|depot → shop|plant → shop");
  });
});

describe("a shortage", () => {
  it("marks who goes short and nobody else, apart from its cause", async () => {
    await page.selectOption("#example", "heatwave");
    await shown("#objective, #legend-proof").toBe("Infeasible|Goes short");
    await shown("#sentence").toMatch(/^\W?Island/);
    expect(await drawn(".marked")).toEqual(["Island\n15 short"]);
    expect(await drawn(".limiting")).toEqual(["25/25 @9"]);
    await page.click("#tab-nodes");
    await shown("#rows .marked .name").toBe("Island");
    await edit("Shortage cost of Island", "50");
    await shown("#status").toMatch(/optimal/i);
    expect(await drawn(".marked, .limiting")).toEqual([expect.stringMatching(/^Island\n15 short/)]);
  });

  it.each(["plan", "min-cost"])("of a town that cannot be reached is the town's alone, under %s", async (kind) => {
    const sites = "site,supply,demand\nplant,14,\nshop,,10\ntown,,4\n";
    await open({ "lanes.csv": `${LANES}L4,town,shop,,1\n`, "sites.csv": sites });
    await shown("#objective").toBe("Infeasible");
    await page.selectOption("#kind", kind);
    expect(await drawn("node.marked")).toEqual([expect.stringMatching(/^town/)]);
  });
});

describe("dropped files", () => {
  it("add up in any order, and can be replaced or taken out", async () => {
    await drop("stock.csv", STOCK);
    await shown("#waiting, #error").toMatch(/^Now open or drop[^|]*$/);
    await drop("lanes.csv", LANES);
    await shown("#file, #objective").toBe("stock.csv + lanes.csv|0");
    await drop("demand.csv", DEMAND);
    await shown("#file, #objective").toBe("stock.csv + lanes.csv + demand.csv|20");
    await drop("lanes.csv", LANES.replace("depot,,1", "depot,,2"));
    await shown("#file, #objective").toBe("stock.csv + demand.csv + lanes.csv|30");
    await page.getByRole("button", { name: "Remove demand.csv" }).click();
    await shown("#file, #objective").toBe("stock.csv + lanes.csv|0");
    await drop("other.min", "p min 2 1\nn 1 3\nn 2 -3\na 1 2 0 5 2\n");
    await shown("#file, #objective").toBe("other.min|6");
    await drop("edges.txt", "1 2\n2 3\n");
    await shown("#file, #size").toBe("edges.txt|3 nodes, 2 arcs");
  });

  it("keep their lanes when a table of sites is bad", async () => {
    await drop("lanes.csv", LANES);
    await shown("#warnings").toContain("no supply or demand");
    await drop("sites.csv", "Ort,Menge,Farbe\nplant,viel,rot\n");
    await shown("#error").toContain("sites.csv");
    await drop("sites.csv", SITES);
    await shown("#file, #objective").toBe("lanes.csv + sites.csv|35");
  });

  it("may be a tableau", async () => {
    await drop("tableau.csv", ",X,Y,Supply\nA,1,4,5\nB,,2,9\nDemand,3,8,\n");
    await shown("#size, #objective").toBe("4 sites, 3 lanes|19");
  });

  it("may be a workbook, whose library is fetched only then", async () => {
    const fetched: string[] = [];
    page.context().on("request", (request) => fetched.push(request.url()));
    await drop("lanes.csv", LANES);
    await shown("#file, #objective").toBe("lanes.csv|0");
    expect(fetched.filter((url) => url.includes("workbook"))).toEqual([]);
    const sheets = [
      { name: "Notes", rows: [["Rates as agreed in May"]] },
      { name: "Sites", rows: cellsOf(SITES) },
      { name: "Lanes", rows: [["Our lanes"], [], ...cellsOf(LANES)] },
    ];
    const workbook = await writeWorkbook(sheets);
    await drop("chain.xlsx", workbook);
    await shown("#file, #objective").toBe("chain.xlsx|35");
    expect(fetched.filter((url) => url.includes("workbook"))).not.toEqual([]);
    await drop("chain.xlsx", workbook.subarray(0, 200));
    await shown("#error, #objective").toMatch(/^chain.xlsx: [^|]*$/);
  });
});

describe("three plants, six depots and fifty stores", () => {
  const boxes = () =>
    page.locator("#drawing").evaluate((canvas: Canvas) =>
      canvas._cyreg.cy.nodes().map((node) => ({
        label: node.data("label"),
        fontSize: node.numericStyle("font-size") * node.cy().zoom(),
        ...node.renderedPosition(),
        width: node.renderedWidth(),
        height: node.renderedHeight(),
      })),
    );

  beforeEach(async () => {
    await page.selectOption("#example", "stores");
    await shown("#size").toBe("59 sites, 318 lanes");
    await drawn("node");
  });

  it("stand in three columns, apart and large enough to read", async () => {
    const nodes = await boxes();
    const columns = [/plant/, /depot/, /Store/].map((tier) => [
      ...new Set(nodes.filter(({ label }) => tier.test(label)).map(({ x }) => x)),
    ]);
    expect(columns.map((places) => places.length)).toEqual([1, 1, 1]);
    expect(columns.flat()).toEqual(columns.flat().sort((a, b) => a - b));
    const touching = (a) => nodes.filter((b) => a.x === b.x && 2 * Math.abs(a.y - b.y) < a.height + b.height);
    expect(nodes.filter((node) => node.fontSize < 10 || touching(node).length > 1)).toEqual([]);
  });

  it("hide idle lanes and labels until they are asked for", async () => {
    const used = (await drawn("edge.flowing")).length;
    expect(used).toBeGreaterThan(50);
    expect(await drawn("edge:visible")).toEqual(new Array(used).fill(""));
    const { x, y } = (await boxes()).find(({ label }) => label.startsWith("Store 7 "));
    await page.hover("#drawing", { position: { x, y } });
    await eventually(async () => (await drawn("edge:visible")).filter(Boolean)).toHaveLength(6);
    await page.getByLabel("Idle lanes").check();
    await page.getByLabel("Labels").check();
    await idle();
    expect((await drawn("edge:visible")).filter(Boolean)).toHaveLength(318);
  });
});
