import { isBuiltin } from "node:module";
import { posix } from "node:path";
import ts from "typescript";
import { isScoped, type Manifest } from "./workspace.js";

/** The dependency direction: the scoped packages that each one may use. */
const MAY_USE: Readonly<Record<string, readonly string[]>> = {
  core: [],
  adaptors: ["core"],
  io: ["core"],
  "solver-kit": ["core"],
  "max-flow": ["core", "solver-kit"],
  "min-cost-flow": ["core", "solver-kit", "max-flow"],
  "min-cut": ["core", "solver-kit", "max-flow"],
  planning: ["core", "adaptors", "solver-kit", "max-flow", "min-cost-flow"],
  scenarios: ["core", "solver-kit", "max-flow", "min-cost-flow", "planning"],
  cli: ["scenarios", "planning", "core", "adaptors", "io", "solver-kit", "max-flow", "min-cost-flow", "min-cut"],
};
const MAY_USE_THIRD_PARTIES: readonly string[] = ["io", "scenarios", "cli"];
const MAY_USE_NODE: readonly string[] = ["scenarios", "cli"];

function shortName(name: string): string {
  return name.slice("@millrace/".length);
}

function dependencyFault(user: string, used: string): string | undefined {
  if (isScoped(used)) return MAY_USE[user]?.includes(shortName(used)) ? undefined : "against the dependency direction";
  return MAY_USE_THIRD_PARTIES.includes(user) ? undefined : "a third-party package";
}

function declared({ dependencies, optionalDependencies }: Manifest): string[] {
  return Object.keys({ ...dependencies, ...optionalDependencies });
}

function importFault(manifest: Manifest, file: string, specifier: string): string | undefined {
  const { name } = manifest;
  if (specifier.startsWith(".")) {
    return posix.join(posix.dirname(file), specifier).startsWith("../") ? "outside the package" : undefined;
  }
  if (isBuiltin(specifier) || specifier === "node") {
    return MAY_USE_NODE.includes(shortName(name)) ? undefined : "one of Node's modules";
  }
  const used = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  return (
    dependencyFault(shortName(name), used) ??
    (declared(manifest).includes(used) ? undefined : "not in its dependencies")
  );
}

/** What a scoped package declares or imports that it must not. `sources` has each file's text by its path in the package. */
export function importFaults(manifest: Manifest, sources: Readonly<Record<string, string>>): string[] {
  const faults: string[] = [];
  for (const used of declared(manifest)) {
    const fault = dependencyFault(shortName(manifest.name), used);
    if (fault !== undefined) faults.push(`package.json depends on ${used}, which is ${fault}`);
  }
  for (const [file, text] of Object.entries(sources)) {
    const { importedFiles, typeReferenceDirectives } = ts.preProcessFile(text, true, true);
    for (const { fileName: specifier } of [...importedFiles, ...typeReferenceDirectives]) {
      const fault = importFault(manifest, file, specifier);
      if (fault !== undefined) faults.push(`${file} imports ${specifier}, which is ${fault}`);
    }
  }
  return faults;
}
