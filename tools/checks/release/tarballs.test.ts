// Packs every package, and installs each in the ways that a user can, with npm, in folders outside the checkout.
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Project, run } from "../src/project.js";
import { RESOLUTIONS, typeErrors, userProgram } from "../src/type-errors.js";
import { CHECKS, entryPoints, ROOT, rootPackage, scopedPackages, withDependencies } from "../src/workspace.js";

const published = [rootPackage, ...scopedPackages];
const store = new Project();
const tarballOf = ({ name }) => join(store.folder, `${name.replace("@", "").replace("/", "-")}.tgz`);
const tool = (name, ...args) => run(store.folder, join(CHECKS, "node_modules/.bin", name), args);

beforeAll(async () => {
  const pnpm = join(ROOT, "node_modules/.bin/pnpm");
  // Everything is built already, and the root's `prepack` would rewrite files that other tasks are reading.
  const pack = (each) => run(each.folder, pnpm, ["pack", "--config.ignore-scripts=true", "--out", tarballOf(each)]);
  await Promise.all(published.map(pack));
});
afterAll(() => store.remove());

async function installed(sources, { onTestFinished }) {
  const project = new Project().copyExamples();
  onTestFinished(() => project.remove());
  await project.npmInstall(sources);
  return project;
}

async function closedPort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Loads every entry point from ESM and from CommonJS, and checks its types from both. */
async function expectToLoad(project, library) {
  const specifiers = entryPoints(library).map(({ specifier }) => JSON.stringify(specifier));
  const imports = specifiers.map((specifier, i) => `export * as entry${i} from ${specifier};`).join("\n");
  await project.node(project.write("load.mjs", imports));
  await project.node(project.write("load.cjs", specifiers.map((specifier) => `require(${specifier});`).join("\n")));
  const files = [project.write("types.mts", imports), project.write("types.cts", imports)];
  expect(typeErrors(userProgram(files, RESOLUTIONS.node16))).toEqual([]);
}

async function expectToSolve(project, prefix) {
  const solve = (load) => `const { networkFrom } = ${load}("${prefix}/core");
    const { maxFlow } = ${load}("${prefix}/max-flow");
    const { minCostFlow } = ${load}("${prefix}/min-cost-flow");
    const arcs = [{ from: "a", to: "b", capacity: 6, cost: 2.5 }, { from: "a", to: "b", capacity: 9, cost: 4 }];
    const { totalCost } = minCostFlow(networkFrom({ arcs, supply: { a: 10, b: -10 } }));
    console.log(JSON.stringify([totalCost, maxFlow(networkFrom({ arcs, source: "a", sink: "b" })).value]));`;
  expect(await project.node(project.write("solve.mjs", solve("await import")))).toBe("[31,15]\n");
  expect(await project.node(project.write("solve.cjs", solve("require")))).toBe("[31,15]\n");
}

/** The threads' file must be found from ESM, from CommonJS, and from a program that is not a file. */
async function expectToSweep(project, prefix) {
  const sweep = (load) => `(async () => {
    const { planScenarios } = ${load}("${prefix}/scenarios");
    const nodes = [{ id: "a", supply: 10 }, { id: "b", demand: 10 }];
    const arcs = [{ from: "a", to: "b", capacity: 6, cost: 2.5 }, { from: "a", to: "b", cost: 4 }];
    const closures = [0, 1].map((arc) => ({ name: "closed", edits: [{ arc, capacity: 0 }] }));
    for await (const { status, objective } of planScenarios({ nodes, arcs }, closures)) console.log(objective ?? status);
  })();`;
  expect(await project.node(project.write("sweep.mjs", sweep("await import")))).toBe("40\ninfeasible\n");
  expect(await project.node(project.write("sweep.cjs", sweep("require")))).toBe("40\ninfeasible\n");
  expect(await project.node("--input-type=module", "--eval", sweep("await import"))).toBe("40\ninfeasible\n");
}

const commandOf =
  (project) =>
  (...args) =>
    run(project.folder, join(project.folder, "node_modules/.bin/millrace"), args);

async function expectCommandToSolve(project) {
  const millrace = commandOf(project);
  const example = await millrace("solve", "examples/lanes.csv", "--nodes", "examples/sites.csv", "--json");
  expect(JSON.parse(example).status).toBe("optimal");

  // The command loads its gzip reader only when it needs it.
  const file = join(project.folder, "problem.min.gz");
  writeFileSync(file, gzipSync("p min 2 1\nn 1 4\nn 2 -4\na 1 2 0 5 2.5\n"));
  expect(JSON.parse(await millrace("solve", file, "--json")).objectiveExact).toBe("10");

  const pair = project.write("pair.min", "p min 2 2\nn 1 4\nn 2 -4\na 1 2 0 5 2.5\na 1 2 0 5 3\n");
  expect(JSON.parse(await millrace("solve", pair, "--close-each-arc", "--workers", "2", "--json")).scenarios).toEqual([
    { name: "1 → 2", status: "optimal", objective: 12, objectiveExact: "12", arc: 0 },
  ]);
}

async function expectRootToWork(project) {
  await expectToLoad(project, rootPackage);
  await expectToSolve(project, "millrace");
  await expectToSweep(project, "millrace");
  await expectCommandToSolve(project);
  // To get this far, the optional packages must have loaded.
  const queue = `require("millrace/scenarios").startScenarioWorker({ queue: "redis://127.0.0.1:${await closedPort()}" })
    .catch((error) => console.log(error.message));`;
  expect(await project.node(project.write("queue.cjs", queue))).toMatch(/^cannot reach Redis/);
  const read = `const { readNetwork } = require("millrace/io");
    console.log(require("millrace/io/network.schema.json").type, readNetwork("from,to\\na,b").names.join());`;
  expect(await project.node(project.write("read.cjs", read))).toBe("object a,b\n");
}

describe.concurrent("outside the checkout", () => {
  test("npm builds and installs the root package from a git URL", async (context) => {
    // A repository of the working tree, so that what is not yet committed is tested too.
    const repository = join(store.folder, "millrace.git");
    const git = (...args) => run(ROOT, "git", [`--git-dir=${repository}`, `--work-tree=${ROOT}`, ...args]);
    await run(store.folder, "git", ["init", "--bare", repository]);
    await git("add", "--all");
    const identity = ["user.name=Millrace", "user.email=", "commit.gpgsign=false"].flatMap((each) => ["-c", each]);
    await git(...identity, "commit", "--no-verify", "--message=Snapshot");
    await expectRootToWork(await installed([`git+${pathToFileURL(repository)}`], context));
  });

  test("the packed root package works", async (context) => {
    await expectRootToWork(await installed([tarballOf(rootPackage)], context));
  });

  const libraries = scopedPackages.filter((library) => entryPoints(library).length > 0);
  test.for(libraries)("$name works with only its declared dependencies", async (library, context) => {
    await expectToLoad(await installed(withDependencies([library.name]).map(tarballOf), context), library);
  });

  test("core, solver-kit, max-flow and min-cost-flow are enough to solve", async (context) => {
    const names = ["core", "solver-kit", "max-flow", "min-cost-flow"];
    const tarballs = names.map((name) => tarballOf({ name: `@millrace/${name}` }));
    const project = await installed(tarballs, context);
    expect(readdirSync(join(project.folder, "node_modules")).filter((name) => name[0] !== ".")).toEqual(["@millrace"]);
    await expectToSolve(project, "@millrace");
  });

  test("a sweep needs none of the optional packages, and a queue says which it lacks", async (context) => {
    const project = await installed(
      ["--omit=optional", ...withDependencies(["@millrace/cli"]).map(tarballOf)],
      context,
    );
    expect(readdirSync(join(project.folder, "node_modules"))).not.toContain("bullmq");
    await expectToSweep(project, "@millrace");
    await expectCommandToSolve(project);
    const worker = commandOf(project)("worker", "--queue", `redis://127.0.0.1:${await closedPort()}`);
    await expect(worker).rejects.toThrow(/ended with 2\nmillrace: a queue needs .*npm install bullmq/);
  });

  test("the command works with only its declared dependencies", async (context) => {
    await expectCommandToSolve(await installed(withDependencies(["@millrace/cli"]).map(tarballOf), context));
  });

  test("all the scoped packages install together, each with its licence and README", async (context) => {
    const project = await installed(scopedPackages.map(tarballOf), context);
    await expectCommandToSolve(project);
    for (const { name } of scopedPackages) {
      const read = (file) => readFileSync(join(project.folder, "node_modules", name, file), "utf8");
      expect(read("LICENSE")).toBe(readFileSync(join(ROOT, "LICENSE"), "utf8"));
      expect(read("README.md")).toContain(name);
    }
  });

  test.for(published)("publint finds no fault in $name", async (each) => {
    await tool("publint", "run", tarballOf(each), "--strict");
  });

  test.for([rootPackage, ...libraries])("attw finds no fault in $name", async (each) => {
    await tool("attw", tarballOf(each), "--no-definitely-typed");
  });
});
