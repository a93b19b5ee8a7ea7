import { expect, test } from "vitest";
import { readNetwork } from "../src/index.js";
import { arcsOf, refusal, rows, supplies, warningsOf } from "./support.js";

const FILE = String.raw`# two seasons
@nodes
label summer winter coordinates
a 4 6 (0,1)
"K\303\xb6ln \"Nord\"" -4 -6 (1,1)

@arcs
  label cap low1 cost
a "Köln \"Nord\"" 0 9 2 1.5
@attributes
source a
target "Köln \"Nord\""
caption "A test"
`;
const NORD = 'Köln "Nord"';

test("reads quoted tokens, terminals and the usual maps, and names the rest", () => {
  const network = readNetwork(FILE);
  expect(rows(network)).toEqual([["a", NORD, 0, 9, 1.5]]);
  expect([network.source, network.sink, network.supply]).toEqual([0, 1, undefined]);
  expect(warningsOf(FILE).join()).toMatch(/"summer", "winter", "coordinates".*"low1".*"caption"/);
});

test("any map can be chosen, or replaced by a value", () => {
  const network = readNetwork(FILE, { columns: { supply: "winter", lower: "low1" }, set: { capacity: Infinity } });
  expect([rows(network), supplies(network)]).toEqual([[["a", NORD, 2, Infinity, 1.5]], { a: 6, [NORD]: -6 }]);
  expect(refusal(FILE, { columns: { supply: "wintr" } })).toMatchObject({ code: "UNKNOWN_FIELD", line: 3 });
});

test("edges are arcs unless they are asked to be undirected", () => {
  const file = "@nodes\nlabel\n0\n1\n@edges\n-\n0 1\n@end\n";
  expect([readNetwork(file).graph.arcCount, readNetwork(file, { undirected: true }).graph.arcCount]).toEqual([1, 2]);
});

test.each([
  [FILE.replace("\na 4", "\nb 4"), "UNKNOWN_NODE", 9],
  [FILE.replace(" 1.5", ""), "PARSE_ERROR", 9],
  [FILE.replace("1.5", "dear"), "INVALID_VALUE", 9],
  [FILE.replace("source a", "source z"), "UNKNOWN_NODE", 11],
  [FILE.replace('test"', "test"), "PARSE_ERROR", 13],
  [FILE.replace("303", "q"), "PARSE_ERROR", 5],
  [`${FILE}@edges\n`, "PARSE_ERROR", 14],
  ["@nodes\nlabel\n1\n1\n", "INVALID_VALUE", 4],
  ["@nodes\nlabel\n1\n", "MISSING_VALUE", 3],
  ["@nodes\nlabel\n1\n@arcs\n1 1\n", "PARSE_ERROR", 5],
])("refuses %j", (file, code, line) => {
  expect(refusal(file)).toMatchObject({ code, line });
});

test("warns that edges go one way, unless they are asked to go both", () => {
  const file = "@edges\ncapacity\na b 3\n";
  expect([warningsOf(file), warningsOf(file, { undirected: true })]).toEqual([
    [expect.stringContaining("--undirected")],
    [],
  ]);
});

test("+map and -map give each direction of an edge its own value", () => {
  const file = "@edges\n-capacity cost +capacity\na b 2 5 7\n";
  expect([arcsOf(file), warningsOf(file)]).toEqual(["a>b 7 $5, b>a 2 $5", []]);
  expect(arcsOf(file, { undirected: true })).toBe("a>b 7 $5, b>a 2 $5");
  expect(arcsOf(file.replaceAll("capacity", "room"), { columns: { capacity: "room" } })).toBe("a>b 7 $5, b>a 2 $5");
  expect(arcsOf(file, { columns: { capacity: "-capacity" } })).toBe("a>b 2 $5");
});

test("the stand-in for unlimited holds for the capacity map, named or not, and for no other", () => {
  const file = "@arcs\ncapacity room\na b 9 9\n@attributes\nunlimitedCapacity 9\n";
  const read = [undefined, "capacity", "room"].map((capacity) => arcsOf(file, { columns: { capacity } }));
  expect(read).toEqual(["a>b Infinity", "a>b Infinity", "a>b 9"]);
});
