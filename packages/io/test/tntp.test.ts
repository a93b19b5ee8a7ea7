import { expect, test } from "vitest";
import { readNetwork } from "../src/index.js";
import { readTables } from "../src/tables.js";
import { TNTP } from "./samples.js";
import { arcsOf, refusal, warningsOf } from "./support.js";

const capacities = (options) => [...readNetwork(TNTP, options).capacity];

test.each([
  ["as it is", TNTP],
  ["without semicolons", TNTP.replaceAll(";", "")],
  ["without a header", TNTP.replace(/~.*/, "")],
  [
    "with spaces",
    TNTP.replace(/~.*/, "~ init_node term_node capacity length free_flow_time b ;").replaceAll("\t", " "),
  ],
])("reads a network %s, with its free-flow times as costs", (_, file) => {
  expect(arcsOf(file)).toBe("1>4 70.5 $1, 4>5 20 $2, 4>3 30 $3, 3>5 40 $4, 5>2 80 $5");
  expect([...readNetwork(file, { columns: { cost: "length" } }).cost]).toEqual([9, 8, 7, 6, 5]);
  expect(readNetwork(file).graph.nodeCount).toBe(6);
});

test("flow starts and ends in zones, but passes through none", () => {
  expect(capacities({ source: 1, sink: 2 })).toEqual([70.5, 20, 0, 0, 80]);
  expect(capacities({ source: [1, 3], sink: 2 }).slice(0, 5)).toEqual([70.5, 20, 0, 40, 80]);
  expect(capacities({ nodeTable: "node,supply\n1,5\n2,-4\n3,-1\n" })).toEqual([70.5, 20, 30, 0, 80]);
  expect(warningsOf(TNTP, { source: 1, sink: 2 })).toEqual([]);
  expect(warningsOf(TNTP)).toEqual([expect.stringContaining("through traffic")]);
});

test("a plan's node table closes the zones in the same way", () => {
  const warnings = [];
  const planned = (nodes) =>
    readTables([{ content: TNTP }, { content: nodes }], {
      onWarning: ({ message }) => warnings.push(message),
    }).model.arcs.map(({ capacity }) => capacity);
  expect(planned("node,supply,demand\n1,9,\n2,,4\n")).toEqual([70.5, 20, 0, 0, 80]);
  expect(planned("node,supply,demand\n1,9,\n2,,4\n3,,1\n")).toEqual([70.5, 20, 30, 0, 80]);
  expect(planned("node,supply,demand\n1,9,\n2,,4\n3,3,1\n")).toEqual([70.5, 20, 0, 40, 80]);
  expect(warnings.join()).not.toContain("through traffic");
});

test.each([
  [TNTP.replace("LINKS> 5", "LINKS> 6"), "PARSE_ERROR", 12],
  [TNTP.replace("\t5\t2\t", "\t7\t2\t"), "UNKNOWN_NODE", 12],
  [TNTP.replace("\t20", ""), "PARSE_ERROR", 9],
  [TNTP.replace("<END OF METADATA>", ""), "PARSE_ERROR", 8],
  [TNTP.replace("NODES> 6", "NODES> 99999999"), "LIMIT_EXCEEDED", 5],
  ["<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 3\n<END OF METADATA>\nOrigin 1\n2 : 3;\n", "PARSE_ERROR", 1],
])("refuses %j", (file, code, line) => {
  expect(refusal(file)).toMatchObject({ code, line });
});
