// The built packages as a program sees them. Node loads them, with no test runner in between.
import { afterAll, expect, test } from "vitest";
import { Project } from "../src/project.js";
import { RESOLUTIONS, typeErrors, userProgram } from "../src/type-errors.js";
import { entryPoints, publicEntryPoints, rootPackage, scopedPackages } from "../src/workspace.js";

const project = new Project().linkPackages();
afterAll(() => project.remove());

const specifiersOf = (entries) => entries.map(({ specifier }) => specifier);
const everySpecifier = specifiersOf([rootPackage, ...scopedPackages].flatMap(entryPoints));
const bundled = specifiersOf(scopedPackages.flatMap(publicEntryPoints)).filter((name) => !name.endsWith("solver-kit"));

/** Calls `script` in a new process, with the function that loads a module in the given format. */
async function inNode(script, ...args) {
  const code = `import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    const load = async (format, specifier) => (format === "esm" ? import(specifier) : require(specifier));
    console.log(JSON.stringify(await (${script})(load, ...${JSON.stringify(args)})));`;
  return JSON.parse(await project.node(project.write("script.js", code)));
}

async function exportNames(load, format, specifiers) {
  const names = {};
  for (const specifier of specifiers) names[specifier] = Object.keys(await load(format, specifier)).sort();
  return names;
}

test("ESM and CommonJS export the same, and millrace/x the same as @millrace/x", async () => {
  const names = await inNode(exportNames, "esm", everySpecifier);
  expect(await inNode(exportNames, "cjs", everySpecifier)).toEqual(names);
  for (const scoped of bundled) expect(names[scoped.slice(1)], scoped).toEqual(names[scoped]);

  // `export *` drops a name that two modules give different meanings, without a word.
  // The main entry is for browsers too, and scenarios need Node.
  const mainEntries = bundled.filter(
    (specifier) => specifier.split("/").length === 2 && specifier !== "@millrace/scenarios",
  );
  expect(names.millrace).toEqual([...new Set(mainEntries.flatMap((specifier) => names[specifier]))].sort());
});

test.each(["esm", "cjs"])("in %s, the root package's subpaths share one copy of everything", async (format) => {
  const differing = async (load, format, subpaths) => {
    const all = await load(format, "millrace");
    const parts = await Promise.all(subpaths.map((subpath) => load(format, subpath)));
    return parts.flatMap((part) => Object.keys(part).filter((name) => name in all && all[name] !== part[name]));
  };
  expect(await inNode(differing, format, specifiersOf(entryPoints(rootPackage)))).toEqual([]);
});

test("graphs, views, results and errors of any copy work with any other", async () => {
  const mix = async (load) => {
    const copies = [];
    for (const format of ["esm", "cjs"]) {
      const parts = ["core", "adaptors", "io", "min-cost-flow"].map((name) => load(format, `@millrace/${name}`));
      copies.push(await load(format, "millrace"), Object.assign({}, ...(await Promise.all(parts))));
    }
    const text = "p min 3 2\nn 1 4\nn 3 -4\na 1 2 0 5 2\na 2 3 0 5 0.5\n";
    const meet = (maker, user) => {
      const problem = maker.readNetwork(text);
      const result = user.minCostFlow(problem, { warmStart: maker.minCostFlow(problem) });
      const graph = new user.ReverseDigraph(new maker.FilterArcs(problem.graph, () => true));
      const reversed = user.minCostFlow({ ...problem, graph, supply: new maker.NegMap(problem.supply) });
      try {
        return maker.minCostFlow({ ...problem, cost: Number.NaN });
      } catch (error) {
        return [result.totalCost, reversed.totalCost, error instanceof user.MillraceError];
      }
    };
    const distinct = new Set(copies.map((copy) => copy.MillraceError)).size;
    return { distinct, outcomes: copies.flatMap((maker) => copies.map((user) => meet(maker, user))) };
  };
  expect(await inNode(mix)).toEqual({ distinct: 4, outcomes: Array(16).fill([10, 10, true]) });
});

test.each(["millrace/io", "@millrace/io"])("%s has the JSON Schema", async (io) => {
  const schema = await inNode((load, specifier) => load("cjs", specifier), `${io}/network.schema.json`);
  expect(schema.properties).toHaveProperty("arcs");
});

test.each(["esm", "cjs"])("in %s, a workbook is written and read", async (format) => {
  const throughWorkbook = async (load, format, specifier) => {
    const { readWorkbook, writeWorkbook } = await load(format, specifier);
    return readWorkbook(await writeWorkbook([{ name: "Lanes", rows: [["Malmö", 1.5]] }]));
  };
  for (const specifier of ["millrace/io/workbook", "@millrace/io/workbook"]) {
    expect(await inNode(throughWorkbook, format, specifier)).toEqual([{ name: "Lanes", rows: [["Malmö", 1.5]] }]);
  }
});

test.each(["node10", "node16", "bundler"])("every entry point has sound types under %s resolution", (resolution) => {
  const code = `${everySpecifier.map((specifier, i) => `export * as entry${i} from "${specifier}";`).join("\n")}
    import { networkFrom } from "@millrace/core";
    import { minCostFlow } from "millrace/min-cost-flow";
    const result = minCostFlow(networkFrom({ arcs: [] }));
    // @ts-expect-error: only an optimal result has a flow.
    result.flow;`;
  const extensions = resolution === "node16" ? ["mts", "cts"] : ["ts"];
  const files = extensions.map((extension) => project.write(`types.${extension}`, code));
  expect(typeErrors(userProgram(files, RESOLUTIONS[resolution]))).toEqual([]);
});
