import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readNetwork } from "../src/index.js";
import { isWorkbook, networkSheets, readSheetNetwork, readTables } from "../src/tables.js";
import { readWorkbook, WORKBOOK_LIMITS, writeWorkbook } from "../src/workbook.js";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const relations = (list) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${list
    .map(([type, target], i) => `<Relationship Id="r${i}" Type="${RELATION}/${type}" Target="${target}"/>`)
    .join("")}</Relationships>`;

/** A cell is text, a number, null, or in brackets the rest of its XML after the reference. */
function cellXml(cell, reference) {
  if (cell === null) return "";
  if (Array.isArray(cell)) return `<c r="${reference}" ${cell[0]}</c>`;
  if (typeof cell === "number") return `<c r="${reference}"><v>${cell}</v></c>`;
  return `<c r="${reference}" t="inlineStr"><is><t>${cell}</t></is></c>`;
}

/** A workbook written by hand, and not by the library under test. */
function workbookOf(sheets, { settings = "", parts = {} } = {}) {
  const rowXml = (row, r) =>
    `<row r="${r + 1}">${row.map((cell, c) => cellXml(cell, "ABCDEFGHIJ"[c] + (r + 1))).join("")}</row>`;
  const list = sheets.map(
    ({ name, state = "visible" }, i) => `<sheet name="${name}" sheetId="${i + 1}" state="${state}" r:id="r${i}"/>`,
  );
  const files = {
    "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>',
    "_rels/.rels": relations([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATION}"><sheets>${list.join("")}</sheets>${settings}</workbook>`,
    "xl/_rels/workbook.xml.rels": relations([
      ...sheets.map((_, i) => ["worksheet", `s${i}.xml`]),
      ["styles", "styles.xml"],
    ]),
    "xl/styles.xml": `<styleSheet ${MAIN}><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
  };
  for (const [i, { rows = [], data = rows.map(rowXml).join(""), after = "" }] of sheets.entries()) {
    files[`xl/s${i}.xml`] = `<worksheet ${MAIN}><sheetData>${data}</sheetData>${after}</worksheet>`;
  }
  return zipSync({ ...Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])), ...parts });
}

async function read(sheets, extras) {
  const warnings = [];
  const content = await readWorkbook(workbookOf(sheets, extras));
  const tables = readTables([{ name: "book.xlsx", content }], { onWarning: ({ message }) => warnings.push(message) });
  return { ...tables, warnings };
}

const lanes = (...rows) => ({ name: "Lanes", rows: [["From", "To", "Capacity", "Cost"], ...rows] });

describe("reading", () => {
  test("finds the arcs and the nodes among notes, below titles and away from A1", async () => {
    const { model, sources, warnings } = await read([
      { name: "Notes", rows: [["Draft"], ["From the planning office"]] },
      {
        name: "Sites",
        rows: [
          ["Site", "Supply", "Demand"],
          ["Malmö", 9],
          [7, null, "4"],
        ],
      },
      {
        name: "Routes",
        rows: [
          ["Autumn routes"],
          [],
          [null, "Lane", "Origin", "Destination", "Cost"],
          [null, "R1", "Malmö", 7, ["><f>5/2</f><v>2.5</v>"], null, "ask Eva"],
          [null, "R2", "Malmö", "7", "1,75"],
          [],
          [null, "Prices as of May"],
        ],
      },
    ]);
    expect(model).toEqual({
      nodes: [
        { id: "Malmö", supply: 9 },
        { id: "7", demand: 4 },
      ],
      arcs: [
        { from: "Malmö", to: "7", cost: 2.5 },
        { from: "Malmö", to: "7", cost: 1.75 },
      ],
    });
    expect(sources.map(({ place }) => place)).toEqual(['book.xlsx, sheet "Routes"', 'book.xlsx, sheet "Sites"']);
    expect(warnings).toEqual([expect.stringContaining("row 7: this row and those below it are taken for notes")]);
  });

  test("finds a tableau beside a sheet of parameters", async () => {
    const { kind, model, warnings } = await read([
      {
        name: "Rates",
        rows: [
          ["Mode", "Day", "Night"],
          ["road", 1, 2],
        ],
      },
      {
        name: "Costs",
        rows: [
          ["Per tonne"],
          [],
          [null, null, "X", "Y", "Supply"],
          [null, "A", 1.125, null, 5],
          [null, "B", 3, 4, 6],
          [null, "Demand", 2, 3],
        ],
      },
    ]);
    expect(kind).toBe("transport");
    expect(model.arcs.map(({ from, to, cost }) => from + to + cost)).toEqual(["AX1.125", "BX3", "BY4"]);
    expect(warnings).toEqual([expect.stringContaining('sheet "Rates" has no header')]);
  });

  test("a formula's value has the digits that a spreadsheet shows, and its empty text is an empty cell", async () => {
    const { model } = await read([
      lanes(["a", "b", ['t="str"><f>""</f><v></v>'], ["><f>0.1+0.2</f><v>0.30000000000000004</v>"]]),
    ]);
    expect(model.arcs).toEqual([{ from: "a", to: "b", cost: 0.3 }]);
  });

  test.each([
    ["a formula with no value", ["><f>1+1</f>"], "NO STORED VALUE"],
    ["a formula with an empty value", ["><f>1+1</f><v/>"], "NO STORED VALUE"],
    ["an error", ['t="e"><f>1/0</f><v>#DIV/0!</v>'], "#DIV/0!"],
    ["a date", ['s="1"><v>45352</v>'], "2024-03-01"],
    ["a truth value", ['t="b"><v>1</v>'], "TRUE"],
  ])("%s is no capacity", async (_, cell, shown) => {
    await expect(read([lanes(["a", "b", cell, 1])])).rejects.toThrow(
      new RegExp(`^book.xlsx, sheet "Lanes": row 2: .*${shown}`),
    );
  });

  test("an error is no name, but does no harm in a column that is not read", async () => {
    const error = ['t="e"><v>#N/A</v>'];
    await expect(read([lanes(["a", error, 1, 1])])).rejects.toThrow(/row 2: .*#N\/A/);
    const { model } = await read([
      {
        name: "L",
        rows: [
          ["From", "To", "Cost", "Carrier"],
          ["a", "b", 1, error],
        ],
      },
    ]);
    expect(model.arcs).toHaveLength(1);
  });

  test("zeros that stand in for formulas not yet computed are not believed", async () => {
    const sheets = [lanes(["a", "b", 5, ["><f>2+2</f><v>0</v>"]])];
    await expect(read(sheets, { settings: '<calcPr fullCalcOnLoad="1"/>' })).rejects.toThrow("NO STORED VALUE");
    expect((await read(sheets)).model.arcs[0].cost).toBe(0);
  });

  test("a merged name holds for each row, and a merged number is refused", async () => {
    const merged = (range) => ({
      ...lanes(["a", "b", 5, 1], [null, "c", null, 2]),
      after: `<mergeCells>${range}</mergeCells>`,
    });
    expect((await read([merged('<mergeCell ref="A2:A3"/>')])).model.arcs[1]).toEqual({ from: "a", to: "c", cost: 2 });
    await expect(read([merged('<mergeCell ref="A2:A3"/><mergeCell ref="C2:C3"/>')])).rejects.toThrow(/row 3: .*MERGED/);
  });

  test("a chart's sheet is skipped, but a worksheet that is missing is damage", async () => {
    const sheets = [{ name: "Chart" }, lanes(["a", "b", 1, 2])];
    const rels = relations([
      ["chartsheet", "chartsheets/c.xml"],
      ["worksheet", "s1.xml"],
    ]);
    const parts = { "xl/_rels/workbook.xml.rels": strToU8(rels) };
    await expect(read(sheets, { parts })).rejects.toThrow("damaged");
    parts["xl/chartsheets/c.xml"] = strToU8(`<chartsheet ${MAIN}/>`);
    expect((await read(sheets, { parts })).model.arcs).toHaveLength(1);
  });

  test("two sheets of arcs are refused, unless one is hidden", async () => {
    const [old, current] = [{ ...lanes(["a", "b", 1, 9]), name: "Old" }, lanes(["a", "b", 1, 2])];
    await expect(read([old, current])).rejects.toThrow(/"Old" and .*"Lanes" could each hold the arcs/);
    const { model, warnings } = await read([{ ...old, state: "hidden" }, current]);
    expect(model.arcs[0].cost).toBe(2);
    expect(warnings).toEqual([expect.stringContaining('"Old" is hidden')]);
  });
});

describe("refusing", () => {
  const sheet = lanes(["a", "b", 1, 1]);
  const bomb = workbookOf([sheet], {
    parts: { "xl/s0.xml": [new Uint8Array(WORKBOOK_LIMITS.bytes + 1).fill(32), { level: 1 }] },
  });

  /** Overwrites every field that holds the true size. */
  function claiming(size) {
    const copy = Buffer.from(bomb);
    const truth = Buffer.alloc(4);
    truth.writeUInt32LE(WORKBOOK_LIMITS.bytes + 1);
    for (let at = copy.indexOf(truth); at >= 0; at = copy.indexOf(truth, at + 4)) copy.writeUInt32LE(size, at);
    return copy;
  }

  test.each([WORKBOOK_LIMITS.bytes + 1, 1000, 0])(
    "a workbook that inflates too far, and claims %i bytes",
    async (size) => {
      await expect(readWorkbook(claiming(size))).rejects.toMatchObject({
        code: "LIMIT_EXCEEDED",
        message: expect.stringContaining("128 MiB"),
      });
    },
  );

  test("a sheet that spans too many cells, and too many sheets", async () => {
    const far = { name: "Far", data: '<row r="5000"><c r="XFD5000"><v>1</v></c></row>' };
    await expect(readWorkbook(workbookOf([far]))).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
    const many = Array.from({ length: WORKBOOK_LIMITS.sheets + 1 }, (_, i) => ({ name: `S${i}` }));
    await expect(readWorkbook(workbookOf(many))).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
  });

  test("other files, and a workbook that is cut short", async () => {
    await expect(readWorkbook(strToU8("from,to\n"))).rejects.toThrow("not an .xlsx workbook");
    await expect(readWorkbook(zipSync({ "content.xml": strToU8("<a/>") }))).rejects.toThrow("a zip archive, but not");
    const whole = workbookOf([sheet]);
    for (let length = 4; length < whole.length; length += 97) {
      await expect(readWorkbook(whole.subarray(0, length))).rejects.toMatchObject({ code: "PARSE_ERROR" });
    }
  });
});

describe("writing", () => {
  const rows = [
    ["name", "amount"],
    ["=1+1", 0.1],
    ["007", -3],
    ["Łódź <&> _x0041_", 1e21],
    ["@SUM(A1)", new Date("2024-03-01")],
  ];

  test("values come back as they were, and no formula is written", async () => {
    const bytes = await writeWorkbook([
      { name: "a/b", rows },
      { name: "A b", rows: [[true]] },
    ]);
    expect(isWorkbook(bytes)).toBe(true);
    expect(await readWorkbook(bytes)).toEqual([
      { name: "a b", rows },
      { name: "A b 2", rows: [[true]] },
    ]);
    for (const part of Object.values(unzipSync(bytes))) expect(strFromU8(part)).not.toMatch(/<f[ >/]/);
  });

  test("a name is cut and trimmed to one that Excel allows", async () => {
    const [a, b] = ["a".repeat(30), "b".repeat(30)];
    const sheets = [`${a}'s`, `${b}😀`, " ''c' ", "''"].map((name) => ({ name, rows: [[1]] }));
    expect((await readWorkbook(await writeWorkbook(sheets))).map(({ name }) => name)).toEqual([a, b, "c", "Sheet"]);
  });

  test.each([null, { name: "a" }, { rows: [] }, { name: "a", rows: [1] }])("%j is no sheet", async (sheet) => {
    await expect(writeWorkbook([sheet])).rejects.toMatchObject({ code: "INVALID_VALUE" });
  });

  test("a network comes back from its sheets", async () => {
    const network = readNetwork("from,to,lower,capacity,cost\n007,=b,1,,1.125\n=b,c,0,4,-2\n", {
      nodeTable: "node,supply\n007,3\n=b,0\nc,-3\n",
    });
    const back = readSheetNetwork([{ content: await readWorkbook(await writeWorkbook(networkSheets(network))) }]);
    for (const field of ["names", "lower", "capacity", "cost", "supply"]) expect(back[field]).toEqual(network[field]);
    expect(networkSheets(network, { result: { flow: [3, 3] } })[0].rows.map((row) => row.at(-1))).toEqual([
      "flow",
      3,
      3,
    ]);
    expect(() => networkSheets({ ...network, source: 0, sink: 2 })).toThrow("XLSX cannot hold a source and sink");
  });

  test.skipIf(spawnSync("soffice", ["--version"]).status !== 0)(
    "LibreOffice finds the values and no formula",
    async () => {
      const folder = mkdtempSync(join(tmpdir(), "millrace-"));
      try {
        writeFileSync(join(folder, "plan.xlsx"), await writeWorkbook([{ name: "Plan", rows }]));
        const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
        spawnSync("soffice", [profile, "--headless", "--convert-to", "fods", "plan.xlsx"], { cwd: folder });
        const saved = readFileSync(join(folder, "plan.fods"), "utf8");
        const cells = saved.matchAll(
          /office:value-type="(\w+)"(?: office:(?:date-)?value="([^"]*)")?[^>]*>\s*<text:p>(.*?)</g,
        );
        expect(
          Array.from(cells, ([, type, value, text]) => (type === "float" ? Number(value) : (value ?? text))),
        ).toEqual([
          ...["name", "amount", "=1+1", 0.1, "007", -3],
          ...["Łódź &lt;&amp;&gt; _x0041_", 1e21, "@SUM(A1)", "2024-03-01"],
        ]);
        expect(saved).not.toContain("table:formula");
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
  );
});
