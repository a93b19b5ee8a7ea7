import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { importFaults } from "../src/imports.js";
import { filesBelow, isScoped, rootPackage, scopedPackages } from "../src/workspace.js";

test.each(scopedPackages)("$name imports only what it may", (manifest) => {
  const files = filesBelow(manifest.folder, "src");
  const sources = Object.fromEntries(files.map((file) => [file, readFileSync(join(manifest.folder, file), "utf8")]));
  expect(files).not.toEqual([]);
  expect(importFaults(manifest, sources)).toEqual([]);
});

test.each(["dependencies", "optionalDependencies"])(
  "the root package has the third-party %s of those it bundles",
  (kind) => {
    const all = scopedPackages.flatMap((manifest) => Object.entries(manifest[kind] ?? {}));
    expect(rootPackage[kind]).toEqual(Object.fromEntries(all.filter(([name]) => !isScoped(name))));
  },
);

test.each([
  ["max-flow", 'import { minCostFlow } from "@millrace/min-cost-flow";', "against the dependency direction"],
  ["io", 'import type { Task } from "@millrace/solver-kit";', "against the dependency direction"],
  ["adaptors", 'export * from "@millrace/max-flow/internal";', "against the dependency direction"],
  ["max-flow", 'import { Kernel } from "@millrace/solver-kit";', "not in its dependencies"],
  ["io", 'import { parse } from "csv-parse/sync";', "not in its dependencies"],
  ["min-cut", 'import highs from "highs";', "a third-party package"],
  ["io", 'import { readFileSync } from "node:fs";', "one of Node's modules"],
  ["io", 'const zlib = await import("zlib");', "one of Node's modules"],
  ["io", 'const fs = require("fs/promises");', "one of Node's modules"],
  ["io", '/// <reference types="node" />', "one of Node's modules"],
  ["cli", 'import "../../core/src/index.js";', "outside the package"],
])("the check stops %s at: %s", (name, code, fault) => {
  const manifest = { name: `@millrace/${name}`, dependencies: { "@millrace/core": "workspace:*" } };
  expect(importFaults(manifest, { "src/index.ts": code })).toEqual([expect.stringContaining(fault)]);
});

test("the check stops a dependency against the direction that nothing imports yet", () => {
  const manifest = { name: "@millrace/core", dependencies: { "@millrace/io": "workspace:*" } };
  expect(importFaults(manifest, {})).toEqual([expect.stringContaining("against the dependency direction")]);
});
