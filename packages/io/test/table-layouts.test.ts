// Tables whose header, comments or delimiter leave room for a misreading.
import { describe, expect, test } from "vitest";
import { readNetwork } from "../src/index.js";
import { arcsOf, refusal, supplies, warningsOf } from "./support.js";

const ENDS = { columns: { from: "1", to: "2" }, set: { capacity: 1 } };
const THREE = { columns: { from: "1", to: "2", capacity: "3" } };

describe("without a header", () => {
  test.each([
    ["oak,fir\noak,yew\n", ENDS, "oak>fir 1, oak>yew 1"],
    ["source,fir\nfir,sink\n", ENDS, "source>fir 1, fir>sink 1"],
    ["source,sink\nsource,a\na,sink\n", ENDS, "source>sink 1, source>a 1, a>sink 1"],
    ["oak,fir\n", ENDS, "oak>fir 1"],
    ["oak,fir\nyew,box\n", { ...ENDS, source: "oak", sink: "fir" }, "oak>fir 1, yew>box 1"],
    ["a,b,inf\nc,d,2\n", THREE, "a>b Infinity, c>d 2"],
    ["a,b,\nb,c,2\n", THREE, "a>b Infinity, b>c 2"],
    ["a b NA\nc d 2\n", THREE, "a>b Infinity, c>d 2"],
    ["#1,b,3\n#2,b,4\n", THREE, "#1>b 3, #2>b 4"],
    ["s 1 3\n1 t 4\n", { columns: { capacity: "3" } }, "s>1 3, 1>t 4"],
    ["1 2\n2 3\n", {}, "1>2 Infinity, 2>3 Infinity"],
    ["oak fir\nfir yew\n", {}, "oak>fir Infinity, fir>yew Infinity"],
    ["New York\tRome\t3\nRome\tSan Jose\t4\n", THREE, "New York>Rome 3, Rome>San Jose 4"],
  ])("keeps the first row of %j, and says so", (file, options, arcs) => {
    expect(arcsOf(file, options)).toBe(arcs);
    expect(warningsOf(file, options).join()).toContain("no header");
  });

  test.each(["from,to\na,b\n", "u,v\na,b\n", "u,v,km\na,b,3\n"])("%j has one, though columns go by number", (file) => {
    expect(arcsOf(file, ENDS)).toBe("a>b 1");
  });

  test("says what it cannot know", () => {
    expect(warningsOf("u,v\na,b\n", ENDS).join()).toContain("taken for a header");
    expect(warningsOf("a b 3\n").join()).toContain("--column capacity=3");
    expect(refusal("1,2,5\n").message).toContain("--column from=1 --column to=2");
    expect(refusal("3 2\n1 2 5\n2 3 5\n")).toMatchObject({ code: "PARSE_ERROR", line: 2 });
  });
});

describe("comments", () => {
  test.each([
    ["# pipes, in May; all of them\na\tb\t3\nb\tc\t4\n", THREE],
    ["#pipes, in May\na\tb\t3\nb\tc\t4\n", THREE],
    ["% asym weighted\n% 2 3 3\na b 3\nb c 4\n", THREE],
    ["# from A to\na b 3\nb c 4\n", { columns: { capacity: "3" } }],
    ["# from,to,cost,capacity\nfrom,to,capacity\na,b,3\nb,c,4\n", {}],
    ['# the 5 inch, "old pipes\n"from","to","capacity"\na,b,3\nb,c,4\n', {}],
    ["from,to,capacity\na,b,3\n# a,c,9\n#a,c,9\n## b,a,1\n# one, two\nb,c,4\n", {}],
    ['from,to,capacity\n"a",b,3\n  # a,c,9\nb,c,4\n', {}],
    ["from to capacity\na b 3\n# a c 9\n#not this one either\nb c 4 # the last\n", {}],
    ["# Nodes: 3, Edges: 2\n# FromNodeId\tToNodeId\tCapacity\r\na\tb\t3\r\nb\tc\t4\r\n", {}],
    ["Pipes in May\n# from\tto\tcapacity\na\tb\t3\nb\tc\t4\n", {}],
    ["# from to capacity\na b 3\nb c 4\n", {}],
    ["# from,to,capacity\na,b,3\nb,c,4\n", {}],
    ["#u,v,w\na,b,3\nb,c,4\n", { columns: { from: "u", to: "v", capacity: "w" } }],
    ["#,from,to,capacity\n1,a,b,3\n2,b,c,4\n", {}],
    ["lane,from,to,capacity\n#1,a,b,3\n#2,b,c,4\n", {}],
  ])("in %j are told from the header and the data", (file, options) => {
    expect(arcsOf(file, options)).toBe("a>b 3, b>c 4");
  });

  test("a header in a comment comes before nodes that are called source and sink", () => {
    expect(arcsOf("# from,to\nsource,sink\nsource,a\n", { set: { capacity: 1 } })).toBe("source>sink 1, source>a 1");
  });

  test("a quote in a comment does not take rows away unannounced", () => {
    const file = 'from,to,cap\na,b,3\n# old, "wide\nb,c,4\n# about 5"\n';
    expect(warningsOf(file)).toEqual([expect.stringMatching(/^line 3: a quote in this comment/)]);
  });

  test("a name may start with the mark", () => {
    expect(arcsOf('from,to,cap\n#1,b,1\n"# 2",b,1\n')).toBe("#1>b 1, # 2>b 1");
    expect(arcsOf("from,to,cap\na,#a,1\n#a,b,1\n")).toBe("a>#a 1, #a>b 1");
    expect(warningsOf("from,to\n#1,b\n# 2,b\n").join()).toMatch(/line 2: .*read as data.*line 3: .*comment/);
    expect(supplies(readNetwork("from,to\na,b\n", { nodeTable: "#,City,supply\n1,a,3\n# 2,b,4\n" }))).toEqual({
      a: 3,
      b: 0,
    });
  });
});

describe("spaces and R", () => {
  test.each([
    "from to capacity\n1 2 8\n2 3 6\n",
    "Our pipes in the month of May\n\n  from   to  capacity\n     1    2         8\n     2 \t  3         6  \n",
    '"from" "to" "capacity"\n"1" 1 2 8\n"2" 2 3 6\n',
    '"from" "to" "capacity"\n"x" 1 2 8\n"y" 2 3 6\n',
    "from to capacity\n4 1 2 8\n7 2 3 6\n",
    '"from"\t"to"\t"capacity"\t"note"\n"1"\t1\t2\t8\t""\n"2"\t2\t3\t6\t""\n',
    '"from","to","capacity"\n"1",1,2,8\n"2",2,3,6\n',
    "from,to,capacity,note\n1,2,8,,\n2,3,6,,\n",
    "from to\u00a0capacity\n1\u00a02 8\n2 3 6\n",
    "from to note capacity\n1 2  8\n2 3 x 6\n",
  ])("reads %j", (file) => {
    expect(arcsOf(file)).toBe("1>2 8, 2>3 6");
  });

  test("quotes hold spaces, and NA is an empty cell", () => {
    const file = '"from" "to" "capacity"\n"New York" "5\\" pipe" NA\n"NA" "b" 1e+05\n';
    expect(arcsOf(file)).toBe('New York>5" pipe Infinity, NA>b 100000');
    expect(warningsOf(file)).toEqual([expect.stringMatching(/^line 2: NA .* unlimited/)]);
  });

  test.each([
    ["from to cost\na b NA\n", "MISSING_VALUE"],
    ["from to capacity cost\na b 3\nb c 1 2\n", "PARSE_ERROR"],
    ["from to capacity\nNew York b 3\nb c 2\n", "PARSE_ERROR"],
    ["from,to,cost\n1,2,4,75\n2,3,2,5\n", "PARSE_ERROR"],
  ])("refuses %j", (file, code) => {
    expect(refusal(file)).toMatchObject({ code, line: 2 });
  });

  test("a single column of names is not split at its spaces", () => {
    const { names } = readNetwork("from,to\nNew York,San Jose\n", { nodeTable: "Site name\nSan Jose\nNew York\n" });
    expect(names).toEqual(["San Jose", "New York"]);
  });
});

test("Start and End name the ends where nothing else does", () => {
  expect(arcsOf("End,Start,Capacity\nb,a,3\n")).toBe("a>b 3");
  expect(refusal("origin,end\na,9:00\n").code).toBe("MISSING_VALUE");
});

test("Gephi's Type gives each edge its direction, and another Type does not", () => {
  expect(arcsOf("Source,Target,Type,Cap\na,b,Directed,1\nb,c,Undirected,2\n")).toBe("a>b 1, b>c 2, c>b 2");
  expect(arcsOf("Source,Target,Type,Cap\na,b,Mutual,1\nb,c,Directed,2\n")).toBe("a>b 1, b>c 2, b>a 1");
  expect(warningsOf("Source,Target,Type\na,b,Undirected\n")).toEqual([]);
  expect(warningsOf("Source,Target,Type\na,b,rail\n").join()).toContain('"Type" was not used');
});

test.each([
  ["from,to,lower,upper\na,b,-1,-1\n", {}, /-1 .* no bound.*-1 .* unlimited/],
  ["from\tto\tnote\n1\t7\t8\t\n2\t8\t9\t\n", {}, /numbers the rows/],
  ["from,to\n1,2.0\n2,3.0\n", {}, /"2" and "2.0"/],
  ["from,to\n1,1e+05\n100000,3\n", {}, /"100000" and "1e\+05"/],
  ["from,to,Weight\na,b,3\n", { source: "a", sink: "b" }, /--column capacity=Weight/],
  ["from,to,weight\na,b,3\n", {}, /^$/],
  ["from,to,weight,cap\na,b,-1,1\n", { source: "a", sink: "b" }, /^$/],
])("where %j keeps its meaning, any warning names the remedy", (file, options, warning) => {
  expect(warningsOf(file, options).join()).toMatch(warning);
});

test("one line says which column was read as what", () => {
  const reports = [];
  const onColumns = (report) => reports.push(report);
  readNetwork("Origin,Dest,km,Weight\na,b,1,2\n", { nodeTable: "Site,Demand\na,1\n", onColumns });
  readNetwork("a b 3\n", { columns: { cost: "3" }, onColumns });
  readNetwork("p min 1 0\n", { onColumns });
  expect(reports.map(({ message }) => message)).toEqual([
    'Read "Origin" as from, "Dest" as to, "Weight" as cost, "Site" as node, "Demand" as demand.',
    "Read column 1 as from, column 2 as to, column 3 as cost.",
  ]);
  expect(reports[0].columns[2]).toEqual({ field: "cost", name: "Weight" });
});

test.each([
  ["%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 3\n", "Matrix Market"],
  ['Creator "igraph"\nVersion 1\ngraph\n[\n  node [ id 0 ]\n]\n', "GML"],
  ["graph [\n  directed 1\n]\n", "GML"],
  ['<?xml version="1.0"?>\n<gexf version="1.3"></gexf>', "GEXF"],
  ['% roads\n*Vertices 2\n1 "a"\n2 "b"\n*Arcs\n1 2 3\n', "Pajek"],
  ["% a triangle\n3 3\n2 3\n1 3\n1 2\n", "METIS"],
  ["3 2 001\n2 7\n1 7 3 4\n2 4\n", "METIS"],
  ["# cities\nset CITIES := a b;\nparam supply := a 3;\n", "AMPL"],
  ["data;\nparam: LINKS: cost :=\n a b 3;\n", "AMPL"],
  ["param n, integer;\nset V := 1..n;\n", "AMPL"],
  ["digraph { a -> b }", "DOT"],
  ["from:to\na:b\n", "--delimiter"],
])("names what %j is, and does not suggest a column", (file, name) => {
  const { message } = refusal(file);
  expect([message.includes(name), message.includes("--column")], message).toEqual([true, false]);
});
