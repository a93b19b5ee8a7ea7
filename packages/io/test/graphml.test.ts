import { expect, test } from "vitest";
import { readNetwork } from "../src/index.js";
import { GRAPHML } from "./samples.js";
import { arcsOf, refusal, supplies, warningsOf } from "./support.js";

const graph = (keys, body, direction = "directed") =>
  `<graphml>${keys}<graph edgedefault="${direction}">${body}</graph></graphml>`;

test.each([
  ["as it is", GRAPHML],
  ["in UTF-16", Buffer.from(`\ufeff${GRAPHML}`, "utf16le")],
  ["with a prefix", GRAPHML.replace(/<(\/?)(?=[a-z])/g, "<$1g:")],
])("reads keys, defaults, directions and demands %s", (_, file) => {
  expect(arcsOf(file)).toBe("mill>Köln & 😀 2.5 $3, Köln & 😀>shop 8 $4, shop>Köln & 😀 8 $4");
  expect(supplies(readNetwork(file))).toEqual({ mill: 5, "Köln & 😀": 0, shop: -5 });
  expect(warningsOf(file)).toEqual([]);
});

test("lays groups flat, and passes over drawings", () => {
  const group =
    '<node id="g"><data key="y"><shape/></data><graph edgedefault="undirected"><node id="a"/></graph></node>';
  const file = graph('<key id="y" yfiles.type="nodegraphics"/>', `${group}<edge source="a" target="g"/>`, "undirected");
  expect([arcsOf(file), warningsOf(file)]).toEqual(["a>g Infinity, g>a Infinity", []]);
});

test("an attribute can name the nodes, and a min is no bound", () => {
  const nodes = '<node id="n0"><data key="name">a</data></node><node id="n1"><data key="name">b</data></node>';
  const file = graph(
    '<key id="name"/><key id="min"/>',
    `${nodes}<edge source="n1" target="n0"><data key="min">3</data></edge>`,
  );
  expect(arcsOf(file, { columns: { node: "name" } })).toBe("b>a Infinity");
  expect(readNetwork(file).lower).toBeUndefined();
});

test.each([
  [GRAPHML.replace(">2.5<", ">wide<"), "INVALID_VALUE", 9],
  [GRAPHML.replace('target="shop" directed', 'target="shed" directed'), "UNKNOWN_NODE", 11],
  [GRAPHML.replace('<data key="d0">', '<data key="d9">'), "UNKNOWN_FIELD", 9],
  [GRAPHML.replace(' edgedefault="directed"', ""), "AMBIGUOUS_INPUT", 9],
  [GRAPHML.replace("</graph>", "<hyperedge/></graph>"), "PARSE_ERROR", 13],
  [GRAPHML.replace("</graph>", "</graph><graph/>"), "PARSE_ERROR", 13],
  [GRAPHML.replace("</graph>", ""), "PARSE_ERROR", 14],
  [`<!DOCTYPE graphml [<!ENTITY a "b">]>\n${graph("", '<node id="&a;"/>')}`, "PARSE_ERROR", 2],
])("refuses %j", (file, code, line) => {
  expect(refusal(file)).toMatchObject({ code, line });
});

test("refuses nesting without end", () => {
  expect(refusal(`<graphml>${"<a>".repeat(200_000)}`).code).toBe("LIMIT_EXCEEDED");
});

test("a character past U+FFFF stays itself in CDATA, and after a comment that mentions CDATA", () => {
  const nodes = '<node id="a"><data key="name"><![CDATA[x😀&y]]></data></node><!-- <![CDATA[ 😀 -->';
  const file = graph(
    '<key id="name"/>',
    `${nodes}<node id="b"><data key="name">😀</data></node><edge source="a" target="b"/>`,
  );
  expect(arcsOf(file, { columns: { node: "name" } })).toBe("x😀&y>😀 Infinity");
});
