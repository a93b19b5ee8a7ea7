import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "tsup";
import manifest from "../package.json";

const source = (name) => fileURLToPath(new URL(`../src/${name}.ts`, import.meta.url));

/** Threads cannot run TypeScript, so tests use `scenarios.js`, and any other entries, bundled from the sources. */
export async function bundleForTests(folder, entries = {}) {
  await build({
    config: false,
    entry: { ...entries, scenarios: source("index"), "scenario-thread": source("scenario-thread") },
    outDir: fileURLToPath(folder),
    format: "esm",
    target: "es2022",
    noExternal: [/^@millrace\//],
    external: ["piscina", ...Object.keys(manifest.optionalDependencies)],
    clean: true,
    silent: true,
  });
  writeFileSync(new URL("package.json", folder), JSON.stringify({ type: "module" }));
}
